using System.Diagnostics;
using System.Text;
using LiveScales.Theory.Text;

namespace LiveScales.Theory.Tests.Text;

public sealed class TextFileTests : IDisposable
{
    private const string Sample = "Müller’s scale\n 1\n 2/1\n";

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("windows-1252", false)]
    public void Every_encoding_gives_the_same_text(string name, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] bytes = [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Sample)];
        Assert.Equal(Sample, TextFile.Read(scratch.Write("a.txt", bytes), bytes.Length));
    }

    [Fact]
    public void One_stray_byte_does_not_garble_the_rest() =>
        Assert.Equal("Müller é ré", TextFile.Decode([.. "Müller "u8, 0xE9, .. " ré"u8]));

    [Fact]
    public void Lines_end_at_cr_and_lf_only() =>
        Assert.Equal(["a", "", "b\u0085c", "d"], TextFile.Lines("a\r\n\rb\u0085c\nd\n"));

    [Fact]
    public void An_empty_file_is_empty_text() => Assert.Equal("", TextFile.Read(scratch.Write("a.txt", ""), 10));

    [Fact]
    public void What_cannot_be_read_says_why()
    {
        Assert.EndsWith("gone.txt: no such file", Refusal(scratch.PathOf("gone.txt")));
        Assert.EndsWith("is a folder, not a file", Refusal(scratch.Folder));
        Assert.EndsWith("too large: 11 bytes, and the limit is 10", Refusal(scratch.Write("a.txt", new byte[11])));
        Assert.EndsWith("is not a file name", Refusal("a\0b"));
    }

    [Needs("mkfifo")]
    public async Task A_pipe_without_a_writer_is_refused_instead_of_awaited()
    {
        using var mkfifo = Process.Start("mkfifo", [scratch.PathOf("pipe")]);
        await mkfifo.WaitForExitAsync();
        var refusal = await Task.Run(() => Refusal(scratch.PathOf("pipe"))).WaitAsync(TimeSpan.FromMinutes(1));
        Assert.EndsWith("is a pipe or a device, not a file", refusal);
    }

    private static string Refusal(string path) => Assert.Throws<InputException>(() => TextFile.Read(path, 10)).Message;
}
