using System.Text;
using LiveScales.Theory.Catalogue;
using LiveScales.Theory.Lists;

namespace LiveScales.Theory.Tests.Lists;

public sealed class TableFileTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", ",", "ré,1.5\n3,4")]
    [InlineData("utf-16", "\t", "ré\t1.5\r\n3\t4\r\n")]
    [InlineData("utf-16BE", ",", "\"ré\",\"1.5\"\r\r,\r\"3\", \"4\"\r")]
    [InlineData("utf-8", ",", "sep=;\r\nré;1,5\r\n;\r\n3;4\r\n")]
    [InlineData("utf-8", " ", "  ré   1.5 \n\n 3 4\n")]
    [InlineData("utf-8", ",", "ré,１．５\n3,4")]
    public void Tables_as_spreadsheets_save_them_read_like_clean_ones(string encodingName, string column, string text)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var path = scratch.Write("table", [.. encoding.Preamble, .. encoding.GetBytes(text)]);
        Assert.Equal("""[["ré",1.5],[3,4]]""", Json.Write(TableFile.Read(path, column)));
    }

    [Theory]
    [InlineData(" ")]
    [InlineData(",")]
    public void What_is_written_reads_back(string column)
    {
        const string Rows = """[["a, b","say \"ah\"",""],["two\nlines"," 3/2",-0.25]]""";
        var path = TableFile.Write(Items.Of(Json.Parse(Rows)), scratch.PathOf("table"), column);
        Assert.Equal(Rows, Json.Write(TableFile.Read(path, column)));
        Assert.Single(Directory.GetFiles(scratch.Folder));
    }

    [Fact]
    public void Text_is_written_so_that_no_spreadsheet_takes_it_for_a_formula()
    {
        const string Rows = """[["=A1","+1+1","-2","@x"," =1","'=1","it's",-2]]""";
        var text = TableFile.Format(Items.Of(Json.Parse(Rows)), ",", "\n");
        Assert.Equal("'=A1,'+1+1,'-2,'@x,' =1,''=1,it's,-2", text);
        Assert.Equal(Rows, Json.Write(TableFile.Parse(text, ",", "\n")));
    }

    [Fact]
    public void Text_that_looks_like_a_number_reads_back_as_text()
    {
        List<object?> row = ["1,5", "007", 1.5];
        Assert.Equal(row, TableFile.Parse(TableFile.Format([row], ";", "\n"), ";", "\n")[0]);
    }

    [Fact]
    public void A_minus_sign_makes_a_number_negative() =>
        Assert.Equal(-315.64, TableFile.Parse("−315.64", ",", "\n")[0][0]);

    [Theory]
    [InlineData("a;b\n1,5;2", ",", "\";\"")]
    [InlineData("a\tb\n1\t2", ",", "\"\\t\"")]
    [InlineData("1,2\n3,4", " ", "\",\"")]
    public void The_wrong_separator_is_refused_with_the_right_one(string text, string column, string advice) =>
        Assert.Contains(advice, Assert.Throws<InputException>(() => TableFile.Parse(text, column, "\n")).Message);

    [Fact]
    public void A_missing_file_is_null_and_an_open_quote_names_its_line()
    {
        Assert.Null(TableFile.Read(scratch.PathOf("none")));
        Assert.Contains("line 2", Assert.Throws<InputException>(() => TableFile.Parse("1\n\"2\n3", ",", "\n")).Message);
    }
}
