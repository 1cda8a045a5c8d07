using LiveScales.Engine.Voices;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The real sclang loads the Quark while no server runs.</summary>
[Collection(Programs.OneAtATime)]
public class QuarkControlsTests
{
    [Needs("sclang")]
    public void The_Quark_declares_each_note_parameter_once_unless_sclang_has_its_own_meaning_for_it()
    {
        string[] leftOut = ["degree", "octave", "detune", "dur", "velocity", "id", "voice"];
        string[] added = ["out", "gate", "liveDegree", "bufnum"];
        using var home = new Scratch();
        using var sclang = Programs.Sclang("controls.scd", home);

        var lines = sclang.Finish().Split('\n');

        var controls = lines.Single(line => line.StartsWith("= controls ", StringComparison.Ordinal)).Split(' ')[2..];
        Assert.Equal(NoteParameters.Names.Except(leftOut).Concat(added).Order(), controls.Order());
        Assert.Contains("= help true", lines);
    }
}
