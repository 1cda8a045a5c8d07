using LiveScales.Engine.Settings;
using LiveScales.Osc;

namespace LiveScales.Host.Tests.Serving;

[Collection(NativeEnvironment.Collection)]
public class MidiPortTests
{
    [Needs("jackd")]
    public void A_jack_keyboard_is_picked_up_late_let_go_when_unplugged_and_resumed()
    {
        using var scratch = new Scratch();
        using var jack = new JackServer();
        using (var server = Serve(jack, "--midi", "auto", "--record", scratch.PathOf("take.wav")))
        {
            server.Client.Send("/set", "voice", "sine");
            foreach (var key in new byte[] { 60, 67 })
            {
                using (var piano = new JackKeyboard())
                {
                    Wait.Until(() => jack.IsConnected("piano:keys", "livescales:midi_in"));
                    server.WaitForEngine();
                    piano.Play(176, 64, 127);
                    piano.Play(144, key, 100);
                    Wait.Until(() => server.Stat("voices") == 1);
                    server.LetPlay(0.5);
                }
                Wait.Until(() => server.Stat("voices") == 0);
            }
            Assert.Equal((0, 0), (server.Stat("callback_compilations"), server.Stat("callback_allocated_bytes")));
        }
        var take = Sound.Read(scratch.PathOf("take.wav"));
        var notes = take.Onsets().Select(frame => take.After((double)frame / take.Rate));
        Assert.Collection(notes, first => first.IsChord(60), second => second.IsChord(67));
    }

    [Needs("jackd")]
    public void Jack_gets_each_mode_in_tune_timed_bytes_on_their_frames_and_silence_at_the_end()
    {
        using var jack = new JackServer();
        using var server = Serve(jack);
        using var piano = new JackKeyboard();
        jack.Connect("livescales:midi_out", "piano:in");
        server.Client.Send("/set", "midiOut", 1);
        foreach (var mode in new[] { "mts", "channels", "mpe", "mts" })
        {
            server.Client.Send("/midi/out", mode);
            server.Client.Send("/tuning/edo", 19);
            server.Client.Send("/midi", 144, 61, 100, 79, 100);
            Settle(server, piano).IsPlaying([60 + 12 / 19.0, 72]);
            server.Client.Send("/tuning/edo", 31);
            Settle(server, piano).IsPlaying([60 + 12 / 31.0, 60 + 19 * 12 / 31.0]);
        }

        // The gap is no whole number of blocks, so it shows that messages keep their places within them.
        server.Client.Send(OscPacket.Bundle(OscTime.From(DateTime.UtcNow).Plus(0.2),
            OscData.Message("/midi/send", 248),
            OscData.Message("/note/play", "freq", 880, "dur", 0.125, "velocity", 7)));
        Wait.Until(() => piano.Heard.Log.Exists(sent => sent.Bytes is [128, 81, _]));
        var log = piano.Heard.Log;
        var clock = log.Single(sent => sent.Bytes is [248]).Frame;
        Assert.Equal(clock, log.Single(sent => sent.Bytes is [144, 81, 7]).Frame);
        Assert.InRange(log.Single(sent => sent.Bytes is [128, 81, _]).Frame - clock, 6000 - 32, 6000);

        Assert.Equal((0, 0), (server.Stat("callback_compilations"), server.Stat("callback_allocated_bytes")));
        Assert.Equal(2, piano.Heard.KeysDown.Count);
        server.Process.Dispose();
        Wait.Until(() => piano.Heard.KeysDown.Count == 0);
    }

    [Needs("mkfifo")]
    public void A_fifo_keyboard_plays_the_voices_and_an_instrument_on_another_fifo()
    {
        using var scratch = new Scratch();
        var keys = scratch.PathOf("keys");
        var synth = scratch.PathOf("synth");
        var take = scratch.PathOf("take.wav");
        using (var make = new OutsideProgram("mkfifo", [keys, synth]))
            make.Finish();
        using var server = new LiveServer(["--midi", keys, "--midi-out", synth, "--record", take]);
        using var cable = new FileStream(synth, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        server.Client.Send("/set", "voice", "sine", "midiOut", 2);
        server.Client.Send("/tuning/edo", 24);
        server.WaitForEngine();
        using (var writer = new FileStream(keys, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
            writer.Write([144, 67, 100]);
        Wait.Until(() => server.Stat("voices") == 1);
        server.LetPlay(0.6);
        Assert.Equal(0, server.Stat("callback_compilations"));
        server.Process.Dispose();

        var sound = Sound.Read(take);
        sound.After((double)sound.Onset / sound.Rate).IsChord(63.5);
        var other = new ExternalSynth();
        var message = new byte[3];
        while (cable.ReadAtLeast(message, 3, throwOnEndOfStream: false) == 3)
            other.Take(0, [.. message]);
        Assert.Equal(63.5, Assert.Single(other.Struck), 0.003);
        other.IsPlaying([]);
    }

    [Needs("mkfifo")]
    public void A_whole_bank_of_tunings_may_come_at_once()
    {
        using var scratch = new Scratch();
        var keys = scratch.PathOf("keys");
        using (var make = new OutsideProgram("mkfifo", [keys]))
            make.Finish();
        using var server = new LiveServer(["--midi", keys, "--block", "2048"]);

        // Each program gives its own number as the note of every key.
        var bank = Enumerable.Range(0, 100).Select(program => $"F07E7F0801{program:X2}{new string('2', 32)}"
            + $"{string.Concat(Enumerable.Repeat($"{program:X2}0000", 128))}00F7");
        using (var writer = new FileStream(keys, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
            writer.Write(TuningMessages.BytesOf(string.Concat(bank) + "903C64"));
        Wait.Until(() => server.Stat("voices") == 1);

        Assert.Equal(HeardChords.Hz(99), (double)server.Client.Ask("tuning/keys")[127]!, 0.01);
    }

    private static LiveServer Serve(JackServer jack, params string[] arguments)
    {
        NativeEnvironment.Set(JackServer.Variable, jack.Name);
        return new LiveServer(["--audio", "jack", .. arguments], (JackServer.Variable, jack.Name));
    }

    /// <summary>Waits until all that was sent has glided and come through, by sending a mark behind it.</summary>
    private static ExternalSynth Settle(LiveServer server, JackKeyboard piano)
    {
        int Marks() => piano.Heard.Log.Count(sent => sent.Bytes is [246]);
        var before = Marks();
        server.WaitForEngine();
        server.LetPlay(new PartSettings().GlideSeconds);
        server.Client.Send("/midi/send", 246);
        Wait.Until(() => Marks() > before);
        return piano.Heard;
    }
}
