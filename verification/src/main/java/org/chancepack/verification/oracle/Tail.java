package org.chancepack.verification.oracle;

import java.util.ArrayList;
import java.util.List;
import org.chancepack.verification.oracle.Density.Local;

/**
 * A tail's probability, its log, and the derivatives of its log.
 *
 * @param byShape the first derivatives by each shape
 * @param mixed the second derivatives by x and each shape
 * @param byShapes the second derivatives by the shapes i ≤ j, row after row
 */
record Tail(
        Side side,
        Real probability,
        Real log,
        Real dx,
        Real dxx,
        List<Real> byShape,
        List<Real> mixed,
        List<Real> byShapes) {

    /** The derivatives of the log of an integral are the cumulants of its scores. */
    static Tail integrated(Side side, Density density, Local local, Moments moments) {
        Real dx = side.signed(local.jacobian().over(moments.mass()));
        Real log = local.log().minus(dx.abs().log());
        List<Real> byShape = new ArrayList<>();
        List<Real> mixed = new ArrayList<>();
        List<Real> byShapes = new ArrayList<>();
        for (int i = 0; i < local.scores().size(); i++) {
            Real mean = moments.meanScore(i);
            byShape.add(local.scores().get(i).plus(mean));
            mixed.add(dx.times(mean).negate());
            for (int j = i; j < local.scores().size(); j++) {
                byShapes.add(local.hessian().get(i).get(j).plus(moments.covariance(i, j)));
            }
        }
        Real dxx = dx.times(density.curvatureRatio(side, moments.meanBend()));
        return new Tail(side, log.exp(), log, dx, dxx, byShape, mixed, byShapes);
    }

    /** The other tail, as 1 less this one, which must not be near 1. */
    Tail complement(Local local) {
        Real rest = probability.negate().plus(1);
        Real factor = probability.over(rest).negate();
        Real restDx = dx.times(factor);
        List<Real> restByShape = byShape.stream().map(factor::times).toList();
        List<Real> restMixed = new ArrayList<>();
        List<Real> restByShapes = new ArrayList<>();
        for (int i = 0; i < byShape.size(); i++) {
            restMixed.add(restDx.times(local.scores().get(i).minus(restByShape.get(i))));
            for (int j = i; j < byShape.size(); j++) {
                Real second =
                        byShapes.get(restByShapes.size()).plus(byShape.get(i).times(byShape.get(j)));
                restByShapes.add(factor.times(second).minus(restByShape.get(i).times(restByShape.get(j))));
            }
        }
        Real restDxx = restDx.times(local.dx().minus(restDx));
        Real restLog = probability.negate().log1p();
        return new Tail(side.opposite(), rest, restLog, restDx, restDxx, restByShape, restMixed, restByShapes);
    }

    /** This tail with the second derivatives that involve x taken from another evaluation of it. */
    Tail withCurvatureOf(Tail other) {
        return new Tail(side, probability, log, dx, other.dxx, byShape, other.mixed, byShapes);
    }
}
