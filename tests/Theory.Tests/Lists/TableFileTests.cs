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
    public void A_missing_file_is_null_and_an_open_quote_names_its_line()
    {
        Assert.Null(TableFile.Read(scratch.PathOf("none")));
        Assert.Contains("line 2", Assert.Throws<InputException>(() => TableFile.Parse("1\n\"2\n3", ",", "\n")).Message);
    }
}
