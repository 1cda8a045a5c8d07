using LiveScales.Theory;

namespace LiveScales.Script.Tests;

public class VocabularyTests
{
    /// <summary>
    /// Every method of SequenceableCollection, ArrayedCollection and Putnam's extensions, by how it is called.
    /// </summary>
    private static readonly (string Call, string Names)[] Methods =
    [
        ("Array.#(4, 1, 1)", "series geom fib rand rand2 linrand exprand interpolation iota with"),
        ("Array.#(4)", "newClear"),
        ("Array.#(4, i => i)", "fill"),
        ("[1, 2, 3].#()", """
            size maxSize first last maxIndex minIndex flatten flop flopDeep maxDepth choose order integrate
            differentiate convertDigits neg reciprocal bitNot abs asFloat asInt asInteger ceil floor frac sign squared
            cubed sqrt exp midicps cpsmidi midiratio ratiomidi ampdb dbamp octcps cpsoct log log2 log10 sin cos tan
            asin acos atan sinh cosh tanh rand rand2 linrand bilinrand sum3rand distort softclip coin even odd
            isPositive isNegative isStrictlyPositive real imag magnitude magnitudeApx phase angle rho theta range
            exprange unipolar bipolar lag lag2 lag3 lagud lag2ud lag3ud varlag slew checkBadValues lincurve curvelin
            plot windex normalizeSum normalize perfectShuffle rank shape asRandomTable tableRand msgSize bundleSize
            asciiPlot betarand cauchy gaussian linrrand logistic pareto poisson weibull midinote
            """),
        ("[1, 2, 3].#(1)", """
            clipAt wrapAt foldAt putFirst putLast indexOfEqual indicesOfEqual indexOfGreaterThan findAll indexIn
            indexInBetween blendAt copyToEnd copyFromStart remove take keep drop maxSizeAtDepth resamp0 resamp1
            wchoose split clump clumps curdle hammingDistance plus minus times divide div mod pow min max lt le gt ge
            bitAnd bitOr bitXor lcm gcd round trunc atan2 hypot rightShift unsignedRightShift ring1 ring2 ring3 ring4
            difsqr sumsqr sqrdif absdif amclip scaleneg clip2 excess firstArg rrand exprand blend
            multichannelExpandRef removeAt takeAt add addAll addFirst grow growClear reshape asAddendsOf nearestTo
            nearestToList flopTogether
            """),
        ("[1, 2, 3].#(1, 2)", """
            copyRange swap clip wrap fold prune put clipPut wrapPut foldPut putEach extend insert copySeries
            seriesFill replace
            """),
        ("[1, 2, 3].#(0, 1, 2, 3)", "linlin linexp explin expexp putSeries"),
        ("[1, 2, 3].#((a, b) => a < b)",
            "flopWith pairsDo doAdjacentPairs separate takeThese do reverseDo collect order"),
        ("list.#([1, 2, 3])", "flat sort reverse pop join"),
        ("list.#([1, 2, 3], 1)", "at indexOf find includes fill concat"),
        ("list.#([1, 2], '+')", "reduce"),
        ("[[1], [0]].#(0)", "sortBy"),
        ("[[1], 2].#(2, x => x)", "deepCollect"),
        ("[1, 2].#('neg')", "performUnaryOp"),
        ("[1, 2].#('+', 1)", "performBinaryOp"),
        ("[1, 2].#('neg', 0, 1)", "performInPlace"),
        ("[3, [1, 2]].#()", "convertRhythm"),
        ("(2).#()", """
            betarand cauchy gaussian linrrand logistic pareto poisson weibull midinote asPaddedString asTimeString
            """),
        ("#", """
            'c5'.notemidi() ['c5'].notemidi() Math.abs.benchmark(3) FormantTable.rand() FormantTable.get('bassU')
            Tuning.choose()
            """),
        ("Scale.new().#()", "nEDO chromatic ionian dorian phrygian lydian mixolydian aeolian locrian ionian5"),
        ("Tuning.#", """
            just pythagorean werckmeister johnston partch wcAlpha bp directory et12.as(Array) et(19).ratios
            new('just').cents
            """),
    ];

    private readonly SimulatedScriptHost host = new();

    [Fact]
    public void Every_method_of_the_sources_can_be_called() => Assert.All(
        Methods.SelectMany(group => group.Names.Split([' ', '\n']).Select(name => group.Call.Replace("#", name))),
        call => Assert.NotEqual("null", host.Eval(call)));

    [Theory]
    [InlineData("scale.intervalVector([0, 2, 4, 5, 7, 9, 11])", "[2,5,4,3,6,1]")]
    [InlineData("scale.interval_vector([0, 1], { edo: 5 })", "[1,0]")]
    [InlineData("[[10, 9, 2].sort(), list.sort([10, 9, 2]), [1, 2].at(-1), list.at([1, 2], -1)]",
        "[[10,2,9],[2,9,10],2,null]")]
    [InlineData("const a = [11, 12, 13, 14]; [a.take(12), a.add(5) === a, a]", "[12,true,[11,14,13,5]]")]
    [InlineData("const p = Pn(1), o = {}; [[p].choose() === p, [o].first() === o, [0].add({ item: 1 })]",
        "[true,true,[0,{\"item\":1}]]")]
    [InlineData("Array.fill([2, 2], (i, j) => 10 * i + j)", "[[0,1],[10,11]]")]
    [InlineData("[99, [4, 6], [[32]]].deepCollect(2, Array.isArray)", "[false,[false,false],[true]]")]
    [InlineData("[1, 2, 3, 5, 6, 8].separate((a, b) => b - a > 1)", "[[1,2,3],[5,6],[8]]")]
    [InlineData("[[1, 2, 3], 1, [7, 8]].flopWith((a, b, c) => a + b + c)", "[9,11,11]")]
    [InlineData("const s = []; [5, 6, 7].reverseDo((x, i) => s.push([x, i])).pairsDo((a, b) => s.push(a + b)); s",
        "[[7,0],[6,1],[5,2],11]")]
    [InlineData("Array.tuningScale(440, Scale.new().maj(), 440, 600).round(0.5)", "[440,494,554.5,587.5]")]
    [InlineData("Scale.major(Tuning.just).degreeToFreq(11, 100).round()", "300")]
    [InlineData("const keys = []; for (const key in [1]) keys.push(key); keys", "[\"0\"]")]
    [InlineData("const scale = 1; let inf = 2; scale + inf", "3")]
    [InlineData("[Tuning.just, Pn(1), () => 1]", "[\"Tuning(just)\",\"a Pattern\",\"a function\"]")]
    public void Scripts_get_what_the_manual_says(string code, string want) => Assert.Equal(want, host.Eval(code));

    [Theory]
    [InlineData("\n  [1].clump(0)", "eval:2:", "clump: size: must be at least 1")]
    [InlineData("scale.modes([0, 2], { edoo: 5 })", "eval:1:", "the nearest is 'edo'")]
    [InlineData("Scale.major(Tuning.bp)", "eval:1:", "needs 12 steps")]
    [InlineData("Pseq([1], 'twice')", "eval:1:", "repeats: expected a number")]
    [InlineData("const a = []; a.push(a); a.flop()", "eval:1:", "contain itself")]
    [InlineData("1 +\n+ )", "eval:2:3:", "Unexpected token")]
    [InlineData("[1].collect(() => {\n  nothing })", "eval:2:3:", "nothing is not defined")]
    public void Mistakes_are_named_and_placed(string code, string place, string cause)
    {
        var message = Assert.Throws<InputException>(() => host.Eval(code)).Message;
        Assert.StartsWith(place, message);
        Assert.Contains(cause, message);
    }

    [Fact]
    public void A_line_can_be_run_again()
    {
        host.Load("const x = 1");
        Assert.Equal("2", host.Eval("const x = 2; x"));
    }
}
