using static LiveScales.Live.Tests.Chords;

namespace LiveScales.Live.Tests.MidiIn;

/// <summary>These tests cover the addresses that set up the wheel and MPE.</summary>
public class BendTests
{
    [Fact]
    public void The_wheel_bends_by_cents_whatever_the_tuning() => AssertChords(
        "0 /tuning/edo 19; 0 /midi 144 60 100 224 127 127; 0.5 /midi 224 0 32; 1 /keyboard/bend 7", [62], [59], [56.5]);

    [Fact]
    public void A_full_bend_along_the_scale_lands_on_a_degree() => AssertChords(
        "0 /keyboard/bend 1 degrees; 0 /midi 144 64 100 70 100 224 127 127; 0.5 /midi 224 0 0; 1 /midi 224 0 32",
        [65, 71], [62, 69], [63, 69.5]);

    [Fact]
    public void The_next_finger_on_a_channel_leaves_a_pedalled_note_alone() => AssertChords(
        "0 /keyboard/mpe 15; 0 /midi 176 64 127 225 0 56 145 66 100 66 0; 0.5 /midi 225 0 64 145 67 100",
        [60], [60, 67]);
}
