namespace LiveScales.Script.Tests;

public class PartTests
{
    [Theory]
    [InlineData("const part = 3; part", "3")]
    [InlineData("let part; typeof part", "\"undefined\"")]
    [InlineData("var part = part || 4; part", "4")]
    [InlineData("part = 5; part", "5")]
    [InlineData("function part() { return 6 }; part()", "6")]
    [InlineData("class part { static n = 7 }; part.n", "7")]
    [InlineData("let onBend, onProgram, onPressure, onKeyPressure; onBend ?? onProgram ?? onPressure ?? onKeyPressure",
        "null")]
    [InlineData("'use strict'; [part('a').name, typeof hasOwnProperty, Object.hasOwn(globalThis, 'part')]",
        "[\"a\",\"function\",false]")]
    public void A_patchs_own_variable_hides_a_new_global(string code, string value) =>
        Assert.Equal(value, new SimulatedScriptHost().Eval(code));

    [Fact]
    public void Each_method_sends_to_the_parts_address()
    {
        var host = new SimulatedScriptHost();
        host.Eval("""
            const bass = part("bass").set({ pan: 1 }).mix({ mute: true }).keys({ high: 54 }).keys(null).follow();
            bass.send("/tuning/edo", 19).play({ key: 40 });
            bass.remove();
            """);
        string[] expected =
        [
            "/parts/add bass", "/part/bass/set pan 1", "/part/bass/mix mute 1", "/part/bass/keys high 54",
            "/part/bass/keys/off", "/part/bass/follow", "/part/bass/tuning/edo 19", "/part/bass/note/play key 40",
            "/parts/remove bass",
        ];
        Assert.Equal(expected, host.Messages.Select(Text));
    }

    [Fact]
    public void A_saved_patch_adds_its_parts_at_once_and_sets_them_at_the_bar()
    {
        var host = SimulatedScriptHost.Of("Pbind({}).play()", 1.5);
        host.Messages.Clear();
        host.Load("part('bass').mix({ level: 2 })");
        Assert.Equal("/parts/add bass", Text(Assert.Single(host.Messages)));
        Assert.Equal(4, host.PlayTo(5).Messages.Find(message => message.Address == "/part/bass/mix")!.Seconds);
    }

    [Theory]
    [InlineData("bass.send('/note/on', 40, 100)", "/part/bass/midi 128 40 0")]
    [InlineData("send('/note/on', 40, 100, { part: bass })", "/midi 128 40 0")]
    [InlineData("send('/note/on', 'E2', 100)", "/midi 128 40 0")]
    [InlineData("bass.send('/midi', 177, 64, 127)", "/part/bass/midi 177 64 0")]
    [InlineData("send('/part/b*/note/on', 40, 100)", "/part/b*/midi 128 40 0")]
    [InlineData("bass.play({ id: 5, dur: 0 })", "/part/bass/note/release 5")]
    [InlineData("send('/note/play', { id: 5, dur: 0, part: 'Bass' })", "/part/bass/note/release 5")]
    [InlineData("bass.set({ dur: 0 }).play({ id: 5 }); send('/note/play', { id: 6 })", "/part/bass/note/release 5")]
    [InlineData("send('/part/*/set', { dur: 0 }); bass.play({ id: 5 })", "/part/bass/note/release 5")]
    [InlineData("bass.send('/note/on', 40, 100); send('/note/off', 40)", "/part/bass/midi 128 40 0")]
    [InlineData("bass.send('/note/on', 40, 100); send('/part/BASS/note/off', 40)", "")]
    [InlineData("bass.play({ id: 5, dur: 0 }); send('/note/release', 5)", "")]
    public void A_note_held_in_a_part_ends_with_its_version(string code, string releases)
    {
        var host = SimulatedScriptHost.Of($"const bass = part('bass'); {code}", 1);
        host.Messages.Clear();
        host.Load("");
        Assert.Equal(releases, string.Join(';', host.PlayTo(6).Messages.Select(Text)));
    }

    [Theory]
    [InlineData("onProgram", 0xC2, 5, 0, "5 3")]
    [InlineData("onPressure", 0xD0, 90, 0, "90 1")]
    [InlineData("onKeyPressure", 0xAF, 60, 33, "60 33 16")]
    [InlineData("onBend", 0xE1, 0, 64, "0 2")]
    [InlineData("onBend", 0xE1, 0, 32, "-0.5 2")]
    [InlineData("onBend", 0xE1, 127, 127, "1 2")]
    public void A_handler_gets_the_values_and_the_channel(
        string handler, byte status, byte first, byte second, string values)
    {
        var host = new SimulatedScriptHost();
        host.Load($"{handler}(print); part('Bass').{handler}((...all) => print('bass', ...all))");
        host.Runtime.ReceiveMidi([status, first, second], "lead");
        host.Runtime.ReceiveMidi([status, first, second], "bass");
        Assert.Equal([values, values, $"bass {values}"], host.Printed);
    }

    private static string Text(SentMessage message) => string.Join(' ', [message.Address, .. message.Arguments]);
}
