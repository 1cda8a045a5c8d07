namespace LiveScales.Live.Tests.Playback;

/// <summary>A held key moves as its degree or step does, though the two tunings put that on different keys.</summary>
public class HeldMorphTests
{
    private const double FifthOf31 = 18 * 1200.0 / 31;

    [Theory]
    [InlineData("/tuning/edo 31", 78, "/tuning/morph 0", 700)]
    [InlineData("/tuning/edo 31", 78, "/tuning/morph 0.9; /tuning/morph 0.5", (700 + FifthOf31) / 2)]
    [InlineData("/tuning/edo 31", 47, "/tuning/morph 0", -500)]
    [InlineData("/tuning/edo 31", 77, "/tuning/morph 0", 17 * 1200.0 / 31)]
    [InlineData("/tuning/edo 31", 78, "/tuning/morph 0.5; /undo", FifthOf31)]
    [InlineData("/tuning/edo 31", 78, "/tuning/morph 0; /scale/set 0 1 2 3 4 5 6", 700)]
    [InlineData("/tuning/edo 31", 78, "/tuning/morph 0; /tuning/edo 19", 18 * 1200.0 / 19)]
    [InlineData("/tuning/edo 31; /tuning/morph 0", 67, "/tuning/morph 1", FifthOf31)]
    [InlineData("/tuning/edo 5", 63, "/tuning/morph 0", 700)]
    [InlineData("/tuning/edo 13 3", 73, "/tuning/morph 0.5", (1200 + 1901.955) / 2)]
    [InlineData("/tuning/edo 12", 67, "/tuning/morph 0.2 12 31; /tuning/morph 1 12 31", FifthOf31)]
    public void A_key_of_a_MIDI_keyboard_stays_on_its_note(string before, int key, string whileHeld, double cents)
    {
        var host = new SimulatedHost();
        Send(host, $"/set voice sine; {before}");
        host.Instrument.ReceiveMidi(0, [0x90, (byte)key, 100]);
        host.PlayBlock();

        Send(host, whileHeld);

        host.Play(0.6).From(0.2).HasPitches(0.05, Sound.StepHz(cents, 1200));
    }

    [Theory]
    [InlineData("/tuning/edo 311", "tuningStep 500", 500 * 1200.0 / 311)]
    [InlineData("/tuning/edo 311", "tuningStep -0.5 octave 1", 310.5 * 1200 / 311)]
    [InlineData("/tuning/cents 150 1900", "tuningStep -1", -1750)]
    [InlineData("/tuning/morph 0.5 12 just", "tuningStep 4", (400 + 386.3137) / 2)]
    public void A_note_given_by_its_step_follows_the_tuning(string tuning, string note, double cents) =>
        CuePlayer.Render($"0 /note/play {note} voice sine dur 1\n0.1 {tuning}", 1).From(0.3, 1)
            .HasPitches(0.05, Sound.StepHz(cents, 1200));

    private static void Send(SimulatedHost host, string lines)
    {
        foreach (var line in lines.Split(';'))
        {
            host.Send(OscLine.Encode(line));
            host.PlayBlock();
        }
    }
}
