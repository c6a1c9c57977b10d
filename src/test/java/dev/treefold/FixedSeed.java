package dev.treefold;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Seeds every property from {@code -Dseed=N} and multiplies its tries by {@code -Ddepth=N}. Both default to 1. */
public final class FixedSeed implements AroundPropertyHook {
    public static final long SEED = Long.getLong("seed", 1);
    public static final int DEPTH = Integer.getInteger("depth", 1);
    private static final int DEFAULT_TRIES = 200;

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        attributes.setSeed(Long.toString(SEED));
        int tries = attributes.tries().orElse(DEFAULT_TRIES);
        attributes.setTries(tries == 1 ? 1 : tries * DEPTH);
        return property.execute();
    }

    @Override
    public PropagationMode propagateTo() {
        return PropagationMode.ALL_DESCENDANTS;
    }
}
