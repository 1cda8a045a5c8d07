using LiveScales.Engine.Models;

namespace LiveScales.Live.Tests.Parts;

public class ZoneTests
{
    private readonly SimulatedHost host = new();

    public ZoneTests() => Send("/parts/add bass; /parts/add pad; /part/*/set voice sine release 0.01");

    /// <summary>Lists the held notes as the part's name and the note's pitch as a key.</summary>
    private string Held => string.Join(", ", host.Instrument.Synth.Sounding.ToArray()
        .Where(voice => voice.Phase == VoicePhase.Held)
        .Select(voice => FormattableString.Invariant(
            $"{host.Instrument.State.Parts.NameOf(voice.Part.Slot)} {69 + 12 * Math.Log2(voice.Hz / 440):0.##}"))
        .Order());

    private void Send(string messages)
    {
        foreach (var line in messages.Split(';'))
        {
            host.Send(OscLine.Encode(line));
            host.PlayBlock();
        }

        Assert.Empty(host.ReplyLines());
    }

    [Theory]
    [InlineData("/part/bass/keys high 59", "144 59 90 60 90", "bass 59, main 60")]
    [InlineData("/part/bass/keys high 59; /part/pad/keys low 59", "144 59 90 60 90", "bass 59, pad 59, pad 60")]
    [InlineData("/part/pad/keys; /part/main/keys low 60", "144 59 90 60 90", "main 60, pad 59, pad 60")]
    [InlineData("/part/bass/keys channel 2", "144 50 90 145 51 90", "bass 51, main 50")]
    [InlineData("/part/bass/keys channel 2; /part/bass/keys high 50", "145 50 90 51 90", "bass 50, main 51")]
    [InlineData("/part/bass/keys high 59; /part/bass/keys/off", "144 50 90", "main 50")]
    [InlineData("/part/bass/keys port osc; /part/pad/keys port Keystep", "144 50 90", "bass 50")]
    [InlineData("/part/main/keys low 60", "144 50 90", "")]
    public void A_key_plays_the_parts_whose_zones_cover_it(string zones, string midi, string held)
    {
        Send($"{zones}; /midi {midi}");

        Assert.Equal(held, Held);
    }

    [Fact]
    public void A_zone_is_played_by_a_keyboard_that_is_plugged_in_later()
    {
        Send("/part/pad/keys port keystep");

        host.Instrument.NameMidiPort(2, "Launchkey");
        host.Instrument.NameMidiPort(3, "Arturia KeyStep 37");
        host.Instrument.ReceiveMidi(2, [144, 50, 90]);
        host.Instrument.ReceiveMidi(3, [144, 51, 90]);
        host.PlayBlock();

        Assert.Equal("main 50, pad 51", Held);
    }

    [Fact]
    public void A_note_with_no_prefix_is_for_main_whatever_the_zones()
    {
        Send("/part/bass/keys; /note/on 50 90");

        Assert.Equal("main 50", Held);
    }

    [Theory]
    [InlineData("", "bass 50, main 70")]
    [InlineData("; /part/bass/midi/map 64 release 0.01 0.02", "main 70")]
    [InlineData("; /midi/map 64 release 0.01 0.02", "bass 50")]
    [InlineData("; /midi/map 64 /volume 1 1", "")]
    public void The_pedal_holds_each_part_that_has_not_mapped_it(string mapping, string held)
    {
        Send($"/part/bass/keys high 59{mapping}; /midi 176 64 127 144 50 90 70 90 50 0 70 0");
        Assert.Equal(held, Held);

        Send("/midi 176 64 0");
        Assert.Equal("", Held);
    }

    [Fact]
    public void Each_part_bends_by_its_own_range_and_one_with_no_zone_not_at_all()
    {
        Send("/part/bass/keys high 59; /part/bass/keyboard/bend 12; /part/pad/note/on 80 90; /midi 144 50 90 70 90");

        Send("/midi 224 0 0");

        Assert.Equal("bass 38, main 68, pad 80", Held);
    }

    [Fact]
    public void The_wheel_changes_the_vowel_of_the_parts_that_its_channel_plays()
    {
        Send("/part/bass/keys channel 2; /midi 177 1 127");

        var shift = Engine.Models.Formant.FormantParameters.VowelShift;
        var parts = host.Instrument.State.Parts;
        Assert.Equal([0, 4, 0], parts.Names.ToArray().Select(name => parts.Find(name)!.NoteDefaults[shift]));
    }

    [Fact]
    public void A_knob_that_main_maps_to_a_fader_works_from_a_channel_that_main_does_not_play()
    {
        Send("/part/bass/keys; /midi/map 21 /part/pad/mix/level 0 0.5; /midi 176 21 127");

        Assert.Equal(0.5, host.Instrument.State.Parts.Find("pad")!.Settings.Mix.Level);
    }

    [Fact]
    public void A_part_learns_only_a_controller_that_reaches_it()
    {
        Send("/part/pad/keys channel 2; /part/pad/midi/learn breath; /midi 176 20 9 177 21 9");

        var controllers = host.Instrument.State.Parts.Find("pad")!.Controllers;
        Assert.Equal((null, "breath"), (controllers[20]?.Target, controllers[21]?.Target));
    }

    [Fact]
    public void A_button_that_is_held_on_one_keyboard_does_not_block_another()
    {
        Send("/scale/name locrian; /midi/map 67 /scale/brighter; /midi 176 67 127");

        host.Instrument.ReceiveMidi(2, [176, 67, 127]);

        Assert.Equal([0, 2, 3, 5, 7, 8, 10], host.Instrument.State.Main.Tuning.SoundingScale.Steps.ToArray());
    }

    [Fact]
    public void A_button_acts_once_for_each_press()
    {
        Send("/scale/name locrian; /midi/map 67 /scale/brighter; /midi 176 67 70 67 100 67 127 67 0 67 127");

        Assert.Equal([0, 2, 3, 5, 7, 8, 10], host.Instrument.State.Main.Tuning.SoundingScale.Steps.ToArray());
    }

    [Fact]
    public void A_program_change_chooses_from_the_tunings_of_the_parts_that_it_plays()
    {
        Send("/part/bass/keys channel 2; /part/*/keyboard/programs 19 31; /midi 193 1");

        var parts = host.Instrument.State.Parts;
        Assert.Equal([12, 31, 12], parts.Names.ToArray().Select(name => parts.Find(name)!.Tuning.Current.Size));
    }

    [Fact]
    public void A_mono_part_returns_only_to_its_own_keys()
    {
        Send("/part/bass/keys high 59; /part/bass/keyboard/mono 1; /midi 144 40 90 70 90 72 90 45 90");
        Assert.Equal("bass 45, main 70, main 72", Held);

        Send("/midi 144 45 0");
        Assert.Equal("bass 40, main 70, main 72", Held);
    }

    [Fact]
    public void A_zone_on_the_master_channel_of_MPE_takes_each_finger_with_its_own_bend()
    {
        Send("/part/pad/keys channel 1 low 60; /part/pad/keyboard/mpe 15; /midi 145 60 90 146 64 90 147 50 90");

        Send("/midi 225 0 96");

        Assert.Equal("main 50, pad 64, pad 84", Held);
    }

    [Theory]
    [InlineData("/part/bass/keys low 55 high 59", "bass 50")]
    [InlineData("/part/bass/keys/off", "bass 50")]
    [InlineData("/part/pad/keys; /part/bass/keys channel 9", "bass 50")]
    [InlineData("/parts/remove bass", "")]
    [InlineData("/parts/remove bass; /parts/add bass; /part/bass/keys", "")]
    public void A_change_under_a_held_key_leaves_no_note_hanging(string change, string held)
    {
        Send($"/part/bass/keys high 59; /midi 176 64 127 144 50 90; {change}");
        Assert.Equal(held, Held);

        Send("/midi 144 50 0 176 64 0");
        host.Play(0.05);

        Assert.Equal(0, host.Voices);
    }

    [Theory]
    [InlineData("/note/on 60 90; /part/bass/note/on 60 90; /note/off 60", "bass 60")]
    [InlineData("/note/on 60 90; /part/bass/note/on 60 90; /part/bass/note/off 60", "main 60")]
    [InlineData("/note/on 60 90 part bass; /note/on 60 90 part pad; /part/bass/note/off 60", "pad 60")]
    [InlineData("/note/on 60 90 part bass; /note/on 60 90 part pad; /note/off 60", "")]
    [InlineData("/part/*/note/play id 1 dur 0; /part/bass/note/release 1", "main 60, pad 60")]
    [InlineData("/part/*/note/play id 1 dur 0; /note/release 1", "bass 60, pad 60")]
    [InlineData("/note/play part bass id 1 dur 0; /note/set 1 key 62", "bass 62")]
    [InlineData("/part/*/note/play id 1 dur 0; /note/set 1 part pad key 67", "bass 60, main 60, pad 67")]
    [InlineData("/midi 144 60 100; /part/pad/midi 176 7 100; /midi 60 0", "")]
    [InlineData("/part/*/note/on 60 90; /part/pad/panic", "bass 60, main 60")]
    [InlineData("/part/*/note/play cut 1; /part/pad/note/play cut 1 key 62", "bass 60, main 60, pad 62")]
    [InlineData("/part/pad/midi 176 64 127; /part/*/note/on 60 90; /part/*/note/off 60", "pad 60")]
    [InlineData("/part/bass/note/on 60 90; /parts/remove bass; /part/bass/note/off 60", "")]
    [InlineData("/note/on 60 90 part pad; /note/on 60 90; /midi 224 0 0", "main 58, pad 60")]
    [InlineData("/note/on 60 90 part pad; /note/on 60 90; /part/pad/midi 224 0 0", "main 60, pad 58")]
    [InlineData("/note/on 60 90 part pad; /midi 176 64 127 66 127; /note/off 60", "")]
    [InlineData("/note/on 60 90 part pad; /part/pad/midi 176 66 127; /note/off 60", "pad 60")]
    [InlineData("/note/on 60 90 part pad; /part/pad/midi 176 64 127; /note/off 60; /part/pad/midi 176 64 0", "")]
    [InlineData("/note/on 60 90 part pad; /midi 176 123 0", "")]
    [InlineData("/note/on 60 90 part pad; /part/pad/midi 176 123 0", "")]
    public void A_message_reaches_the_notes_of_the_part_that_it_names(string messages, string held)
    {
        Send(messages);

        Assert.Equal(held, Held);
    }

    [Theory]
    [InlineData("/part/*/note/play id 1 dur 0", "/part/pad/note/release 1", "bass 60, main 60")]
    [InlineData("/note/on 60 90 part pad", "/part/pad/note/off 60", "")]
    [InlineData("/part/pad/note/on 60 90", "/note/on 60 90; /part/pad/note/off 60", "main 60")]
    [InlineData("/note/on 60 90 part pad; /note/on 60 90 part bass", "/note/off 60", "")]
    [InlineData("/note/on 60 90 part pad", "/part/main/note/off 60", "pad 60")]
    public void A_release_that_overtakes_a_note_ends_it_in_its_own_part(string timed, string atOnce, string held)
    {
        host.SendIn(0.05, [.. timed.Split(';').Select(line => OscLine.Encode(line))]);

        Send(atOnce);
        host.Play(0.1);

        Assert.Equal(held, Held);
    }

    [Theory]
    [InlineData("/part/pad/keyboard/mpe 15", "main 61")]
    [InlineData("/part/pad/keyboard/mpe 15; /part/pad/midi 146 60 90 226 0 96", "main 61, pad 84")]
    [InlineData("/part/pad/keyboard/mpe 15; /part/pad/keys port osc", "pad 84")]
    [InlineData("/part/pad/keys; /part/pad/keyboard/mpe 15; /part/pad/keys port Seaboard", "main 61")]
    [InlineData("/part/pad/keys; /part/pad/keyboard/mpe 15; /parts/remove pad", "main 61")]
    [InlineData("/part/pad/keys high 40; /keyboard/mpe 15; /part/pad/keyboard/mpe 0", "main 84")]
    [InlineData("/keyboard/mpe 15; /midi 177 101 0 100 0 6 24; /part/main/keys low 21", "main 72")]
    [InlineData("/midi 176 101 0 100 6 6 15; /part/pad/keys high 40; /parts/remove pad", "main 84")]
    [InlineData("/midi 176 101 0 100 6 6 15; /keyboard/mpe 0", "main 61")]
    public void A_port_has_MPE_as_its_parts_ask_or_its_controller_has_announced(string setUp, string held)
    {
        Send($"{setUp}; /midi 145 60 90 225 0 96");

        Assert.Equal(held, Held);
    }

    [Fact]
    public void No_performance_among_changing_parts_leaves_a_note_hanging()
    {
        string[] names = ["main", "bass", "pad"];
        for (var seed = 0; seed < 40; seed++)
        {
            var random = new Random(seed);
            for (var step = 0; step < 80; step++)
                SendAndIgnoreErrors(RandomMessage(random, names[random.Next(names.Length)]));

            for (var channel = 0; channel < 2; channel++)
                Send($"/midi {176 + channel} 64 0 66 0 {128 + channel} 58 0 59 0 60 0 61 0");

            Assert.True(Held == "", $"Seed {seed} left {Held}.");
        }
    }

    private void SendAndIgnoreErrors(string message)
    {
        host.Send(OscLine.Encode(message));
        host.PlayBlock();
        host.Replies();
    }

    private string RandomMessage(Random random, string part)
    {
        var key = random.Next(58, 62);
        var channel = random.Next(2);
        var pedal = random.Next(2) == 0 ? 64 : 66;
        var state = host.Instrument.State;
        switch (random.Next(14))
        {
            case 0:
                state.Changes.RenewsParts = true;
                return "/volume 1";
            case 1:
                return $"/parts/remove {part}";
            case 2:
                return $"/parts/add {part}";
            case 3:
                return $"/part/{part}/keys low {key - 1} high {key + 1} channel {random.Next(3)}";
            case 4:
                return $"/part/{part}/keyboard/mono {random.Next(2)}";
            case 5:
                return random.Next(2) == 0 ? $"/part/{part}/midi/map {pedal} pan" : $"/part/{part}/midi/unmap {pedal}";
            case 6:
                return $"/part/{part}/keyboard/channels {random.Next(2)}";
            case 7 or 8:
                return $"/midi {176 + channel} {pedal} {127 * random.Next(2)}";
            case 9 or 10:
                return $"/midi {128 + channel} {key} 0";
            default:
                return $"/midi {144 + channel} {key} 90";
        }
    }
}
