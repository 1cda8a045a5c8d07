namespace LiveScales.Release.Tests;

/// <summary>A running server still answers all that a release's server did.</summary>
public class ServerTests(RunningServer server) : IClassFixture<RunningServer>
{
    public static TheoryData<string> Releases => [.. PinnedRelease.Names];

    public static TheoryData<string, string> CommandForms => PinnedRelease.Cases(_ => ["address", "number"]);

    [Theory]
    [MemberData(nameof(Releases))]
    public void Stats_and_state_keep_their_fields(string release) =>
        Faults.AssertNoneGone(new PinnedRelease(release).LinesOf("interface/server-fields.txt"), server.Fields());

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task The_page_keeps_its_routes(string release) =>
        Faults.AssertNoneGone(new PinnedRelease(release).LinesOf("interface/routes.txt"), await server.Routes());

    [Theory]
    [MemberData(nameof(CommandForms))]
    public void Every_scsynth_command_is_answered(string release, string form)
    {
        var pinned = new PinnedRelease(release);
        using var workspace = new Workspace(pinned);
        using var client = new ScsynthClient(server.Port);
        foreach (var row in pinned.RowsOf("inputs/scsynth-commands.txt"))
        {
            var number = row[0];
            var address = row[1];
            var reply = row[2];
            var arguments = row[3..].Select(word => word.Replace("{folder}", workspace.Folder));
            client.Send(form == "number" ? number : address, arguments);
            if (reply != "-")
                client.WaitFor(reply, address);
            client.Send("/sync", ["1"]);
            client.WaitFor("/synced", address);
        }
    }
}
