package org.chancepack.logconcave;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives every property a fixed seed. The script {@code long-run} sets another, and multiplies the tries. */
public final class Seeded implements AroundPropertyHook {
    private static final long SEED = Long.getLong("chancepack.seed", 2012);
    private static final int EFFORT = Integer.getInteger("chancepack.effort", 1);
    private static final int DEFAULT_TRIES = 1000;

    @Override
    public PropertyExecutionResult aroundProperty(PropertyLifecycleContext context, PropertyExecutor property) {
        PropertyAttributes attributes = context.attributes();
        attributes.setSeed(Long.toString(SEED + context.targetMethod().getName().hashCode()));
        attributes.setTries(EFFORT * attributes.tries().orElse(DEFAULT_TRIES));
        return property.execute();
    }
}
