package dev.treefold.program.search.mip;

import dev.treefold.lattice.IntVector;
import dev.treefold.program.certificate.ProgramCertificate;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** Where a search hands in what it finds. Both methods check what they are given in exact integers. */
public interface Results {
    /** Offers a point, and returns whether it is feasible. */
    boolean offer(List<IntVector> point);

    /** Offers the steps of a certificate, whose claim is whatever they prove. */
    void offer(ProgramCertificate steps);

    Optional<List<IntVector>> point();

    Optional<BigInteger> objective();

    Optional<BigInteger> lowerBound();

    /** Returns whether there is nothing left to find. */
    boolean isSettled();
}
