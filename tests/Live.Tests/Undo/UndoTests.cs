using LiveScales.Engine.Parameters;
using LiveScales.Osc;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.State;

namespace LiveScales.Live.Tests.Undo;

public class UndoTests
{
    private const int Other = 2;
    private const string Hum = "/formant/set hum 250 1100 2200 3300 4400 1 0.05 0.02 0.01 0 0.2 0.1 0.1 0.1 0.1";
    private const string NothingToUndo = "/error /undo there is nothing to undo";

    private readonly SimulatedHost host = new();

    private InstrumentState State => host.Instrument.State;

    private string TuningName => State.Main.Tuning.Current.Name.ToString();

    private double Vibrato => State.Main.NoteDefaults[CommonParameters.Vibrato];

    [Theory]
    [InlineData("", "/tuning/edo 19", "tuning from 12-EDO to 19-EDO")]
    [InlineData("/tuning/name just; /tuning/morph 0.25", "/tuning/edo 31", "tuning from just to 31-EDO")]
    [InlineData("/tuning/name just", "/tuning/morph 0.5", "morph")]
    [InlineData("", "/tuning/root 69 432", "root")]
    [InlineData("", "/tuning/period 2.1", "tuning")]
    [InlineData("/scale/pitches 0 2.5 7.1", "/tuning/edo 19", "tuning from 12-EDO to 19-EDO")]
    [InlineData("/scale/mode 3", "/scale/set 0 4 7", "scale")]
    [InlineData("/scale/mode 3", "/scale/toggle 2", "scale")]
    [InlineData("/scale/mode 3", "/tuning/step 3 6/5", "tuning from 12-EDO to custom")]
    [InlineData("", "/scale/use rast", "tuning from 12-EDO to et24")]
    [InlineData("", "/keyboard/layout white", "keyboard layout")]
    [InlineData("", "/tuning/glide 2", "glide")]
    [InlineData("", "/tuning/adaptive 1", "adaptive tuning")]
    [InlineData("", "/set voice saw", "voice")]
    [InlineData("/set freq 300", "/set degree 3", "pitch")]
    [InlineData("", "/reverb 9", "the reverb")]
    [InlineData("", "/delay/beats 1", "the delay")]
    [InlineData(Hum, "/formant/set hum 300 900 2200 3300 4400 1 1 1 1 1 0.2 0.1 0.1 0.1 0.1", "the vowel hum")]
    [InlineData("/envelope/set a -1 -1 0 1 1 0", "/envelope/set a -1 -1 0 1 2 0", "the envelope a")]
    [InlineData("/parts/add bass", "/part/bass/tuning/edo 19", "tuning from 12-EDO to 19-EDO in bass")]
    [InlineData("/parts/add bass", "/part/bass/scale/name dorian", "scale in bass")]
    [InlineData("/parts/add bass; /part/bass/scale/mode 2", "/part/bass/tuning/edo 7",
        "tuning from 12-EDO to 7-EDO in bass")]
    [InlineData("/parts/add bass; /part/bass/tuning/edo 19; /part/bass/tuning/glide 1", "/part/bass/follow",
        "tuning from 19-EDO to 12-EDO, glide in bass")]
    [InlineData("/parts/add bass; /part/bass/scale/pitches 0 2.5 7.1", "/tuning/edo 19",
        "tuning from 12-EDO to 19-EDO in 2 parts")]
    [InlineData("/parts/add bass; /parts/add lead", "/part/*/set pan 1", "pan in 3 parts")]
    public void A_change_is_named_taken_back_and_made_again(string earlier, string change, string name)
    {
        Send(earlier);
        var before = Picture();
        Send(change);
        var after = Picture();
        Assert.NotEqual(before, after);

        Assert.Equal([$"/reply/undo the change of {name}"], Send("/undo"));
        Assert.Equal(before, Picture());
        Assert.Equal([$"/reply/redo the change of {name}"], Send("/redo"));
        Assert.Equal(after, Picture());
    }

    [Theory]
    [InlineData("/tuning/edo 12; /scale/name major; /scale/mode 1; /keyboard/layout steps; /set vibrato 0")]
    [InlineData("/tuning/name nonsense; /scale/set 1 2; /scale/mode 8; /set id 4")]
    [InlineData("/volume 0.5; /part/main/mix level 0.5 mute 1; /parts/add bass; /clock/bpm 90")]
    [InlineData("/gesture 1; /set vibrato 10; /set vibrato 0")]
    public void No_step_is_made_by_what_is_refused_changes_nothing_or_belongs_to_the_mix(string lines)
    {
        Send(lines);

        Assert.Equal([NothingToUndo], Send("/undo"));
    }

    [Fact]
    public void Both_ends_of_a_morph_and_its_position_come_back()
    {
        Send("/tuning/edo 19; /tuning/name just; /tuning/morph 0.5; /tuning/edo 31; /undo");

        Assert.Equal(0.5, State.Main.Tuning.MorphPosition);
        Send("/tuning/morph 1");
        Assert.Equal(701.955, State.Main.Tuning.StepCents(7), 0.001);
        Send("/tuning/morph 0");
        Assert.Equal(694.737, State.Main.Tuning.SoundingScale.Cents[4], 0.001);
    }

    [Fact]
    public void A_few_quick_choices_are_a_step_each_and_a_knob_is_one_step_until_it_rests()
    {
        Send("/tuning/edo 19; /tuning/edo 22; /tuning/edo 31");
        Turn("/tuning/edo", from: 32, to: 72);
        Turn("/tuning/edo", from: 73, to: 90);

        Assert.Equal(["72-EDO", "31-EDO", "22-EDO", "19-EDO", "12-EDO"], Undos(5, () => TuningName));
    }

    [Fact]
    public void Two_knobs_turned_together_are_a_step_each_and_a_mapped_controller_is_a_knob()
    {
        Send("/midi/map 20 vibrato 0 127");
        for (var position = 1; position <= 100; position++)
        {
            host.Instrument.ReceiveMidi(0, [0xB0, 20, (byte)position]);
            Send($"/tuning/divisions {12 + position}");
        }

        Assert.Equal(["/reply/undo the change of tuning from 12-EDO to 112-EDO"], Send("/undo"));
        Assert.Equal(["/reply/undo the change of vibrato, made from MIDI"], Send("/undo"));
        Assert.Equal([NothingToUndo], Send("/undo"));
    }

    [Fact]
    public void A_marked_gesture_is_one_step_however_slow()
    {
        Send("/tuning/cents 700 1200; /gesture 1; /tuning/step 1 710");
        host.Play(1);
        Send("/tuning/step 1 720; /scale/set 0; /gesture 1; /tuning/step 1 730");

        Assert.Equal([720, 700], Undos(2, () => State.Main.Tuning.StepCents(1)));
        Assert.Equal(2, State.Main.Tuning.SoundingScale.Count);
    }

    [Fact]
    public void Another_clients_change_is_a_step_of_its_own_even_within_a_gesture_and_is_named_as_theirs()
    {
        Send("/gesture 1; /tuning/edo 19");
        Send("/tuning/edo 22", Other);
        Send("/tuning/edo 31; /undo");

        Assert.Equal("22-EDO", TuningName);
        var steps = Send("/query/server/undo id 4");
        Assert.Equal(
            ["/reply/server/undo 4 the change of tuning from 19-EDO to 22-EDO, made by an OSC client "
                + "the change of tuning from 22-EDO to 31-EDO"],
            steps);
    }

    [Fact]
    public void A_pattern_makes_no_steps_and_undo_leaves_its_changes_or_says_that_it_has_not()
    {
        Send("/set vibrato 10; /tuning/edo 19");
        SendFromPattern("/scale/mode 3");
        SendFromPattern("/set vibrato 20");

        Assert.Equal(["/reply/undo the change of tuning from 12-EDO to 19-EDO"], Send("/undo"));
        Assert.Equal(2, State.Main.Tuning.Scale.Mode);
        Assert.Equal(["/reply/undo the change of vibrato, and later changes to it"], Send("/undo"));
        Assert.Equal(0, Vibrato);
        Send("/redo");
        Assert.Equal(20, Vibrato);
    }

    [Fact]
    public void A_part_has_its_own_undo_and_its_steps_go_when_it_does()
    {
        Send("/parts/add bass; /tuning/edo 19; /part/bass/tuning/edo 22; /part/bass/set pan 1; /part/main/undo");

        Assert.Equal(("12-EDO", 22), (TuningName, State.Parts.Find("bass")!.Tuning.Current.Size));
        Send("/part/bass/undo; /parts/remove bass; /parts/add bass");
        Assert.Equal([NothingToUndo], Send("/undo"));
        Assert.Equal(["/reply/redo the change of tuning from 12-EDO to 19-EDO in main"], Send("/redo"));
    }

    [Fact]
    public void A_new_change_ends_redo_and_a_song_ends_undo()
    {
        Send("/song/save one; /tuning/edo 19; /undo; /set vibrato 5");

        Assert.Equal(["/error /redo there is nothing to redo"], Send("/redo"));
        Send("/song/load one");
        host.Play(0.1);
        Assert.Equal([NothingToUndo], Send("/undo"));
    }

    [Fact]
    public void A_pedal_undoes_once_for_each_press()
    {
        Send("/midi/map 80 /undo; /tuning/edo 19; /tuning/edo 22");

        host.Instrument.ReceiveMidi(0, [0xB0, 80, 100]);
        host.Instrument.ReceiveMidi(0, [0xB0, 80, 127]);
        host.Instrument.ReceiveMidi(0, [0xB0, 80, 0]);

        Assert.Equal("19-EDO", TuningName);
    }

    [Fact]
    public void A_full_history_forgets_its_oldest_steps_and_keeps_the_rest_right()
    {
        for (var divisions = 3800; divisions <= 4000; divisions++)
            Send($"/gesture 1; /tuning/edo {divisions}");

        var sizes = new List<int>();
        while (Send("/undo") is not [NothingToUndo])
            sizes.Add(State.Main.Tuning.Current.Size);

        Assert.InRange(sizes.Count, 50, 199);
        Assert.Equal(Enumerable.Range(1, sizes.Count).Select(steps => 4000 - steps), sizes);
    }

    [Fact]
    public void A_held_note_glides_back_without_a_click_and_the_volume_stays()
    {
        Send("/set voice sine amp 0.2; /note/on 67 127; /tuning/edo 7; /set amp 0.4; /volume 0.5");
        var before = host.Play(0.5).From(0.3);

        Send("/undo; /undo");
        var sound = host.Play(0.5);

        Assert.InRange(sound.SteepestStep, 0, before.SteepestStep * 1.01);
        sound.From(0.2).HasPitches(0.1, Sound.StepHz(7));
        Assert.Equal(before.Peak / 2, sound.From(0.2).Peak, 0.001);
    }

    [Fact]
    public void Recording_undoing_and_describing_make_no_garbage()
    {
        Send($"/parts/add bass; {Hum}");
        host.KeepsReplies = false;
        var lines = "/gesture 1; /tuning/edo 311; /part/*/set vibrato 9 degree 2; /gesture 0; /part/bass/tuning/edo 19;"
            + "/reverb 3; /tuning/adaptive 1; /formant/set hum 300 900 2200 3300 4400 1 1 1 1 1 1 1 1 1 1;"
            + "/query/server/undo; /undo; /redo; /undo; /undo; /undo; /undo; /undo; /undo";
        var messages = Array.ConvertAll(lines.Split(';'), OscLine.Encode);
        void SendAll()
        {
            foreach (var message in messages)
                host.Send(message);
            host.PlayBlock();
        }

        SendAll();
        SendAll();

        Assert.Equal(0, Allocation.Of(SendAll));
    }

    /// <summary>Sends lines as a cue file has them, with semicolons between them, and gives the answers.</summary>
    private List<string> Send(string lines, int port = 1)
    {
        foreach (var line in lines.Split(';', StringSplitOptions.RemoveEmptyEntries))
            host.Send(OscLine.Encode(line), port);
        host.PlayBlock();
        return host.Replies(port).ConvertAll(reply => $"{reply.Address} {string.Join(' ', reply.Arguments)}");
    }

    private void SendFromPattern(string line) => host.Instrument.Submit(
        OscMessage.From(OscLine.Encode(line)),
        new Origin(new OscPeer(Routes.Local, Port: Routes.ScriptPort)) { IsFromPattern = true });

    private void Turn(string address, int from, int to)
    {
        host.Play(0.6);
        for (var value = from; value <= to; value++)
            Send($"{address} {value}");
    }

    private List<T> Undos<T>(int count, Func<T> look)
    {
        var seen = new List<T>();
        for (var undos = 0; undos < count; undos++)
        {
            Send("/undo");
            seen.Add(look());
        }
        return seen;
    }

    /// <summary>Gives every setting that a state file would hold, and the pitches that each part plays.</summary>
    private List<string> Picture()
    {
        var lines = new List<string>();
        var addresses = Protocol.Addresses.AddressBook.All;
        foreach (var arguments in addresses.SelectMany(address => address.SavedArguments?.Invoke(State) ?? []))
            lines.Add(string.Join(' ', arguments));
        foreach (var part in State.Parts)
        {
            foreach (var arguments in addresses.SelectMany(address => address.SavedPartArguments?.Invoke(part) ?? []))
                lines.Add(string.Join(' ', arguments));
            foreach (var parameter in part.NoteDefaults.Given)
                lines.Add($"{parameter.Name} {part.NoteDefaults[parameter]}");
            lines.Add($"{part.Tuner.OwnAspects} {part.Tuning.Layout} {part.Tuning.MorphPosition}");
            lines.Add($"{part.Tuning.Current.Name}");
            lines.Add(string.Join(' ', part.Tuning.SoundingScale.Cents.ToArray()));
            lines.Add(string.Join(' ', Enumerable.Range(0, 128).Select(part.Tuning.KeyHz)));
        }
        return lines;
    }
}
