namespace LiveScales.Host.Tests.Cli;

public class ExamplesCommandTests
{
    [Fact]
    public void It_lists_the_pieces_and_copies_them_out_without_replacing_the_users_own()
    {
        using var scratch = new Scratch();
        var mine = scratch.Write("canon.js", "// Mine now.");

        Assert.Contains("A three-part canon", LiveServer.Run("examples").Output);
        Assert.Contains("kept the 1 that", LiveServer.Run("examples", scratch.Folder).Output);

        Assert.Equal("// Mine now.", File.ReadAllText(mine));
        Assert.Equal(
            File.ReadAllText(Repository.PathOf("patches/welcome.js")), File.ReadAllText(scratch.PathOf("welcome.js")));
        Assert.NotEmpty(Directory.GetFileSystemEntries(scratch.PathOf("clients")));
    }
}
