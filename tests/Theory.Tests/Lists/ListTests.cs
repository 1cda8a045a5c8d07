using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;

namespace LiveScales.Theory.Tests.Lists;

public class ListTests
{
    [Fact]
    public void Methods_give_what_SuperCollider_gives() =>
        Assert.All(File.ReadLines(Repository.PathOf("tests/Theory.Tests/Lists/supercollider.jsonl")), line =>
        {
            var row = Items.Of(Json.Parse(line));
            var function = FunctionCatalogue.Theory[$"list/{row[0]}"];
            AssertClose(row[2], function.Call(Arguments.FromData(function, row[1]), new CallContext()));
        });

    [Theory]
    [InlineData("lag", "[0,1,1] 0.02", "[0,0.968377,0.999]")]
    [InlineData("lag", "[0,1,5] 0", "[0,1,5]")]
    [InlineData("lag2", "[0,1] 0.01", "[0,0.998001]")]
    [InlineData("lagud", "[0,1,0] 0 0.01", "[0,1,0.001]")]
    [InlineData("varlag", "[0,4,4,0,0,0,0,0] 0.04", "[0,1,2,1.5,1,0.5,0,0]")]
    [InlineData("slew", "[0,1,1,0] 20 10", "[0,0.2,0.4,0.3]")]
    [InlineData("exprange", "[-1,0,1] 100 400", "[100,200,400]")]
    [InlineData("unipolar", "-1 0 1", "[0,0.5,1]")]
    [InlineData("mod", "[7,-7] -3", "[-2,-1]")]
    [InlineData("lcm", "[-4,6] -6", "[12,6]")]
    [InlineData("wrap", "[12,-1e-20] 0 12", "[0,0]")]
    [InlineData("rotate", "[1,2,3] 1", "[3,1,2]")]
    [InlineData("mirror", "1 2 3", "[1,2,3,2,1]")]
    [InlineData("midicps", "69", "440")]
    public void Methods_that_SuperCollider_cannot_check_follow_their_definitions(
        string name, string line, string want) =>
        AssertClose(Json.Parse(want), FunctionCatalogue.Theory[$"list/{name}"].Call(line));

    [Theory]
    [InlineData("put", "[1,2] 2 0", "outside a list of 2")]
    [InlineData("takeAt", "[1,2] -1", "outside a list of 2")]
    [InlineData("convertDigits", "[1,2] 2", "not a digit")]
    [InlineData("plus", "[] [1]", "empty list")]
    [InlineData("plus", "[1] [\"x\"]", "b: expected a number")]
    [InlineData("reduce", "[1,2] tims", "the nearest is 'times'")]
    [InlineData("iota", "1000 1000 1000", "too large")]
    [InlineData("convertRhythm", "[1,[[1,[1],1e5]],1e5]", "too large")]
    public void Bad_input_is_named(string name, string line, string cause) =>
        Assert.Contains(cause,
            Assert.Throws<InputException>(() => FunctionCatalogue.Theory[$"list/{name}"].Call(line)).Message);

    [Fact]
    public void Repeating_a_large_item_is_refused() =>
        Assert.Throws<InputException>(() => Editing.Fill(Building.NewClear(5000), Building.NewClear(5000)));

    [Fact]
    public void Bad_values_get_their_codes() => AssertClose(Json.Parse("[0,1,2,3]"),
        Smoothers.CheckBadValues(Numbers.FromData(new[] { 0, double.NaN, double.NegativeInfinity, 1e-320 })).Codes);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sorting_by_a_function_is_stable_whether_or_not_it_is_strict(bool strict) => Assert.Equal(
        [0, 2, 1, 3],
        Ordering.Order([3.0, 1.0, 3.0, 1.0],
            x => strict ? (double)x[0]! > (double)x[1]! : (double)x[0]! >= (double)x[1]!));

    [Fact]
    public void A_comparison_that_gives_a_number_is_refused() =>
        Assert.Throws<InputException>(() => Ordering.Order([3.0, 1.0], x => (double)x[0]! - (double)x[1]!));

    [Fact]
    public void Taking_tests_the_item_that_fills_the_gap() => AssertClose(
        Json.Parse("[4,2]"), Iterating.TakeThese(Building.Series(5, 1), x => (double)x[0]! % 2 == 1));

    private static void AssertClose(object? want, object? result)
    {
        var got = Json.ToData(result);
        if (want is double number)
        {
            Assert.Equal(number, Assert.IsType<double>(got), 1e-6);
        }
        else if (want is List<object?> items)
        {
            Assert.Equal(items.Count, Assert.IsType<List<object?>>(got).Count);
            Assert.All(items.Zip(Items.Of(got)), pair => AssertClose(pair.First, pair.Second));
        }
        else
        {
            Assert.Equal(Json.Write(want), Json.Write(got));
        }
    }
}
