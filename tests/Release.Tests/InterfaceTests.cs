using System.Text.Json;

namespace LiveScales.Release.Tests;

/// <summary>Everything that a release declared is still declared, and accepts all that it did.</summary>
public class InterfaceTests
{
    /// <summary>This patch prints each name of `pinned` that is missing, or is no longer a function.</summary>
    private const string NameCheck = """
        const instances = {
          Array: [], ArrayConstructor: Array, Definition: Pdef("sample"), Function: () => 0,
          Generator: (function* () {})(), GeneratorFunction: function* () {}, Math, Number: Object(1),
          Pattern: Pseq([1]), Player: clock.sched(1, () => {}), Scale: Scale.major(), Stream: Pseq([1]).asStream(),
          String: Object(""), Tuning: Tuning.just,
        };
        for (const name of pinned) {
          const [, owner, separator, member, call] = /^(?:(\w+)([.#]))?(\w+)(\(\))?$/.exec(name);
          const holder = separator === "#" ? instances[owner] : owner ? globalThis[owner] : globalThis;
          if (!holder || !(member in holder) || (call && typeof holder[member] !== "function"))
            print("missing " + name);
        }
        """;

    public static TheoryData<string> Releases => [.. PinnedRelease.Names];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_address_takes_the_arguments_that_it_did(string release) =>
        AssertKept(release, "addresses", ReferencePages.Addresses());

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_function_takes_the_parameters_that_it_did(string release) =>
        AssertKept(release, "functions", ReferencePages.Functions());

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_note_parameter_keeps_its_range_and_default(string release) =>
        AssertKept(release, "note-parameters", ReferencePages.NoteParameters());

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_command_keeps_its_arguments_and_flags(string release) =>
        AssertKept(release, "commands", CommandHelp.Commands());

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_script_name_is_declared(string release) => Faults.AssertNoneGone(
        new PinnedRelease(release).LinesOf("interface/script-names.txt"), ScriptDeclarations.Names());

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_script_name_exists_in_a_running_patch(string release)
    {
        var pinned = new PinnedRelease(release);
        // The keys of an event are not properties of any object. The render named event-keys plays them.
        var names = pinned.LinesOf("interface/script-names.txt")
            .Where(name => !name.StartsWith("Keys#", StringComparison.Ordinal))
            .Append("neverDefined()");
        using var workspace = new Workspace(pinned);
        var patch = $"const pinned = {JsonSerializer.Serialize(names)};\n{NameCheck}";
        File.WriteAllText(workspace.PathOf("names.js"), patch);

        var printed = workspace.Render("names.js", "--seconds", "0.1").Printed;

        Assert.Equal("missing neverDefined()", string.Join('\n', printed).Trim());
    }

    private static void AssertKept(string release, string list, IEnumerable<Signature> current)
    {
        var pinned = new PinnedRelease(release).LinesOf($"interface/{list}.txt").Select(Signature.Parse);
        Faults.AssertNone(Signature.Breaks(pinned, current));
    }
}
