package org.chancepack.solver.internal.patterns;

import java.util.List;
import org.chancepack.solver.internal.lp.PrimalSimplex;

/**
 * What a node inherits from the master program of its parent. The arrays never change.
 *
 * @param prices those that gave the best bound
 * @param columns the patterns that are worth keeping, with the basic ones first
 * @param basic how many of them are basic
 * @param ofKind the place in the basis of each kind's number, as {@link PrimalSimplex#basis} gives it
 * @param ofRow the same for the rows: those of the kinds, of the rules, of the risk and of the groups
 */
@SuppressWarnings("ArrayRecordComponent") // starts are never compared
record WarmStart(Prices prices, List<Column> columns, int basic, byte[] ofKind, byte[] ofRow) {}
