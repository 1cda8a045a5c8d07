namespace LiveScales.Script.Tests;

/// <summary>The notes that a version of the patch holds end when that version is replaced.</summary>
public class HeldNoteTests
{
    private const string Beat = "Pbind({ type: 'rest' }).play();";
    private const string Drone = "send('/note/play', { id: 5, dur: 0 });";
    private const string Fifth = "onNoteOn(k => send('/note/on', k + 7, 9)); onNoteOff(k => send('/note/off', k + 7));";

    [Theory]
    [InlineData("send('/note/on', 60, 100)", "4 /midi 128 60 0")]
    [InlineData("send('/note/on', 60, 100, { dur: 0 })", "4 /midi 128 60 0")]
    [InlineData(Drone, "4 /note/release 5")]
    [InlineData("send('/set', { dur: 0 }); send('/note/play', { id: 5 })", "4 /note/release 5")]
    [InlineData("send('/midi', 146, 60, 100, 64, 100, 60, 0)", "4 /midi 130 64 0")]
    [InlineData("send('/midi', 176, 64, 127)", "4 /midi 176 64 0")]
    [InlineData("clock.sched(3, () => { send('/note/on', 60, 100) })", "4 /midi 128 60 0")]
    [InlineData("Pbind({ address: '/note/on', args: Pn([60, 9], 1), timingOffset: 5 }).play()", "5 /midi 128 60 0")]
    [InlineData("send('/note/on', 60, 100); send('/midi', 128, 60, 0)", "")]
    [InlineData("send('/note/on', 60, 100, { dur: 9 })", "")]
    [InlineData("send('/note/play', { id: 5, dur: 9 }); send('/note/play', { id: 6 })", "")]
    [InlineData(Drone + "send('/note/release', 5)", "")]
    public void A_note_with_no_end_of_its_own_ends_at_the_bar_after_its_line_is_deleted(string line, string want)
    {
        var host = SimulatedScriptHost.Of(Beat + line, 1);
        host.Load(Beat);
        host.PlayTo(3.5).Messages.Clear();
        Assert.Equal(want, Sent(host.PlayTo(9)));
    }

    [Fact]
    public void A_note_is_released_before_the_next_save_starts_it_again()
    {
        var host = SimulatedScriptHost.Of(Beat + Drone, 1);
        host.Messages.Clear();
        host.Load(Beat + Drone);
        host.Load(Beat + Drone);
        Assert.Equal("4 /note/release 5; 4 /note/play id 5 dur 0", Sent(host.PlayTo(9)));
    }

    [Fact]
    public void A_pattern_that_plays_on_for_a_long_quant_leaves_no_note()
    {
        var host = SimulatedScriptHost.Of("Pdef('a', Pbind({ address: '/note/on', args: [60, 9], dur: 5 })).play()", 1);
        host.Load("Pdef('a', Pbind({ type: 'rest' })).play(8)");
        Assert.EndsWith("5 /note/on 60 9; 8 /midi 128 60 0", Sent(host.PlayTo(12)));
    }

    [Fact]
    public void Typed_notes_stay()
    {
        var host = SimulatedScriptHost.Of(Beat + "send('/note/on', 60, 100)", 1);
        host.Eval(Drone + "send('/note/on', 60, 100); clock.sched(1, () => { send('/note/on', 62, 100) })");
        host.PlayTo(3).Messages.Clear();
        host.Load("");
        Assert.Equal("", Sent(host.PlayTo(9)));
    }

    [Theory]
    [InlineData(Fifth, " /note/off 67")]
    [InlineData("onNoteOff(k => send('/note/off', k + 4))", " /note/off 64; 4 /midi 128 67 0")]
    [InlineData("", "4 /midi 128 67 0")]
    public void The_note_of_a_key_that_is_down_during_a_save_ends_whatever_the_new_handler_does(
        string saved, string want)
    {
        Assert.All([true, false], isTyped =>
        {
            var host = SimulatedScriptHost.Of(isTyped ? Beat : Beat + Fifth, 1);
            host.Eval(isTyped ? Fifth : "");
            host.Runtime.ReceiveMidi([0x90, 60, 100]);
            host.Messages.Clear();
            host.Load(saved);
            host.Runtime.ReceiveMidi([0x80, 60, 0]);
            Assert.Equal(want, Sent(host.PlayTo(9)));
        });
    }

    [Fact]
    public void A_note_that_the_new_handler_starts_before_the_bar_is_not_cut_there()
    {
        var host = SimulatedScriptHost.Of(Beat + Drone + "send('/note/on', 67, 9)", 1);
        host.Messages.Clear();
        host.Load($"onNoteOn(() => {{ {Drone} send('/note/on', 67, 9) }})");
        host.Runtime.ReceiveMidi([0x90, 60, 100]);
        Assert.Equal(" /note/release 5;  /note/play id 5 dur 0;  /note/on 67 9", Sent(host.PlayTo(9)));
    }

    private static string Sent(SimulatedScriptHost host) => string.Join("; ", host.Messages.Select(
        message => $"{message.Seconds} {message.Address} {string.Join(' ', message.Arguments)}"));
}
