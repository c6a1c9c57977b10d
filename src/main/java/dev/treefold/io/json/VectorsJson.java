package dev.treefold.io.json;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.treefold.lattice.IntVector;
import java.io.IOException;
import java.math.BigInteger;
import java.util.List;

/** Streams vectors of exact integers. */
public final class VectorsJson {
    private VectorsJson() {}

    public static void writeField(String field, List<IntVector> vectors, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(field);
        for (IntVector vector : vectors) {
            write(vector, json);
        }
        json.writeEndArray();
    }

    static void write(IntVector vector, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (int i = 0; i < vector.size(); i++) {
            BigInteger entry = vector.get(i);
            // A long prints several times as fast.
            if (entry.bitLength() < Long.SIZE) {
                json.writeNumber(entry.longValueExact());
            } else {
                json.writeNumber(entry);
            }
        }
        json.writeEndArray();
    }
}
