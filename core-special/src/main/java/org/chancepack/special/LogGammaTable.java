package org.chancepack.special;

/** Constants of log Γ. Written by {@code verification/run coefficients}. */
final class LogGammaTable {
    /** log √(2π), to a multiple of 2^-40. */
    static final double ROOT_TWO_PI_HEAD = 0.9189385332047095;

    /** The rest of log √(2π). */
    static final double ROOT_TWO_PI_TAIL = -3.678716505667335E-14;

    /** Euler's constant γ, to a multiple of 2^-20. */
    static final double EULER_HEAD = 0.5772151947021484;

    /** The rest of γ. */
    static final double EULER_TAIL = 4.701993844231065E-7;

    /** The polynomial p with log Γ(1 + a) = a (1 - a) (a p(a) - γ) for a in [0, 1]. */
    static final double[] NEAR_ONE = {
        0.24525136852258037,
        -0.15543426586395032,
        0.11514654256371011,
        -0.09223900845687397,
        0.07731816825868745,
        -0.066731722436934,
        0.05877785873669775,
        -0.052555487612060546,
        0.047536838576870584,
        -0.04337471396743628,
        0.03978052800825895,
        -0.03640948591617962,
        0.03277236193009216,
        -0.028294384612309414,
        0.02263450969759682,
        -0.016112759264406737,
        0.009778030040030129,
        -0.004833070371862517,
        0.001845252857757791,
        -5.061698994137763E-4,
        8.825684741659378E-5,
        -7.3178352058254855E-6
    };

    /** For z ≥ 1, z times Stirling's remainder is a rational function of 1/z². Its numerator. */
    static final double[] NUMERATOR = {
        0.08333333333333333,
        2.0731192335833484,
        18.469923229562998,
        76.04211308833439,
        155.92750348229632,
        160.11198647245413,
        78.58994427382767,
        16.448844257221406,
        1.139049818169593,
        0.012284343969243227
    };

    /** Its denominator. */
    static final double[] DENOMINATOR = {
        1.0,
        24.910764136333512,
        222.45991374977726,
        919.6905850026227,
        1899.835561807339,
        1977.2731169502113,
        995.7132175576035,
        219.58243508852303,
        17.18237033196053,
        0.28064500310223517
    };

    /** Stirling's series: the coefficients of 1/z, 1/z³ and so on. */
    static final double[] STIRLING = {
        0.08333333333333333,
        -0.002777777777777778,
        7.936507936507937E-4,
        -5.952380952380953E-4,
        8.417508417508417E-4,
        -0.0019175269175269176,
        0.00641025641025641,
        -0.029550653594771242,
        0.17964437236883057,
        -1.3924322169059011
    };

    private LogGammaTable() {}
}
