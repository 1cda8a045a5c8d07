using System.Text.RegularExpressions;
using LiveScales.Engine.Voices;
using LiveScales.Theory.Formants;

namespace LiveScales.Host.Tests.Clients;

/// <summary>The real sclang plays a real server, and the recording is measured.</summary>
[Collection(Programs.OneAtATime)]
[Trait("Length", "Long")]
public sealed class SclangTests : IDisposable
{
    private readonly Scratch scratch = new();

    private string Take => scratch.PathOf("take.wav");

    public void Dispose() => scratch.Dispose();

    [Needs("sclang")]
    public void A_Bohlen_Pierce_Pbind_is_in_tune_and_CmdPeriod_leaves_no_voice()
    {
        using (var server = new LiveServer(["--record", Take]))
        {
            using var sclang = Programs.Sclang("bohlen-pierce.scd", scratch, $"{server.Port}");
            sclang.WaitForOutput("= connected");
            Wait.Until(() => server.Stat("voices") >= 10);
            sclang.WaitForOutput("= stopped");
            Wait.Until(() => server.Stat("scheduled") == 0);
            server.LetPlay(0.2);
            Assert.Equal(0, server.Stat("voices"));
            Assert.DoesNotMatch("ERROR|WARNING|FAILURE|error: /", sclang.Output + server.Process.Output);
        }

        var sounds = SoundsOf(Take);
        var rootHz = Sound.StepHz(0);
        int[] steps = [0, 2, 6, 13];
        for (var note = 0; note < steps.Length; note++)
            sounds[note].From(0.05, 0.3).HasPitches(0.1, rootHz * Math.Pow(3, steps[note] / 13.0));
    }

    [Needs("sclang")]
    public void The_Quarks_parts_have_their_own_voice_tuning_fader_and_news()
    {
        string posted;
        using (var server = new LiveServer(["--record", Take]))
        {
            using var sclang = Programs.Sclang("parts.scd", scratch, $"{server.Port}");
            posted = sclang.Finish();
        }
        Assert.DoesNotMatch("ERROR|WARNING|FAILURE", posted);
        Assert.Equal(
            [
                "= connected", "= steps 13", "= level 0.5", "= query 13", "= refused \"unknown function\"",
                "= described [ 54, [ 1, 2 ] ]", "= pieces 1200", "= following 12", "= parts [ 'main' ]",
            ],
            posted.Split('\n').Where(line => line.StartsWith("= ", StringComparison.Ordinal)));

        var sounds = SoundsOf(Take);
        int[] steps = [2, 6];
        for (var note = 0; note < steps.Length; note++)
        {
            var sine = sounds[note].From(0.1, 0.4);
            var hz = Sound.StepHz(0) * Math.Pow(3, steps[note] / 13.0);
            sine.HasPitches(0.1, hz);
            Assert.Equal(sine.Peak, sine.AmplitudeAt(hz), 0.001);
        }
    }

    [Needs("sclang")]
    public void The_Quark_moves_through_songs_and_hears_of_the_part_that_comes_and_goes()
    {
        using var server = new LiveServer();
        using var sclang = Programs.Sclang("songs.scd", scratch, $"{server.Port}");

        var posted = sclang.Finish();

        Assert.DoesNotMatch("ERROR|WARNING|FAILURE", posted);
        Assert.Equal(
            [
                "= connected", "= saved [ [ 'main', 'bass' ], 19 ]", "= sum 7", "= load [ [ 'main' ], nil ]",
                "= next [ [ 'main', 'bass' ], 19 ]", "= previous [ [ 'main' ], nil ]",
            ],
            posted.Split('\n').Where(line => line.StartsWith("= ", StringComparison.Ordinal)));
    }

    [Needs("sclang", "sox")]
    public void Synths_groups_buffers_and_the_Quark_do_what_they_say()
    {
        var file = scratch.PathOf("tone.wav");
        using (var sox = new OutsideProgram("sox", ["-n", "-r", "48000", file, "synth", "1", "sine", "400"]))
            sox.Finish();
        string posted;
        using (var server = new LiveServer(["--record", Take]))
        {
            using var sclang = Programs.Sclang("nodes.scd", scratch, $"{server.Port}", file);
            sclang.WaitForOutput("WARNING: LiveScales: /s_new: unknown instrument 'piano'");
            server.Process.WaitForOutput("error: /s_new: unknown instrument 'piano'");
            posted = sclang.Output.Split("= mistakes")[0];
        }
        Assert.DoesNotMatch("ERROR|WARNING|FAILURE", posted);
        Assert.Equal(
            [
                "= connected", "= get 330.0", "= buffer [ 48000, 1, 48000.0 ]", "= flat [ 2, 5, 4, 3, 6, 1 ]",
                "= nested [ [ 1, \"a\" ], [ 2.5, \"3\" ] ]", "= parts [ 27, 720 ]",
                "= refused \"unknown function 'scale/nodes'; the nearest is 'scale/modes'\"",
            ],
            posted.Split('\n').Where(line => line.StartsWith("= ", StringComparison.Ordinal)));

        var sounds = SoundsOf(Take);
        var held = sounds.ConvertAll(sound => sound.From(0.15, 0.38));
        var middleC = Sound.StepHz(0);
        double[][] pitches =
            [[220], [330], [440, 550], [330], [300], [600], [middleC * 5 / 4], [middleC * Math.Pow(3, 6 / 13.0)]];
        Assert.Equal(pitches.Length, sounds.Count);
        foreach (var (sound, hz) in held.Zip(pitches))
            sound.HasPitches(0.1, hz);
        Assert.Equal(-20, Sound.Decibels(held[3].Rms / held[1].Rms), 0.1);
        sounds[4].From(0.7, 0.95).HasPitches(0.1, 400);
    }

    [Needs("sclang")]
    public void Every_type_of_event_ends_and_a_live_degree_is_transposed_as_a_degree_is()
    {
        string posted;
        using (var server = new LiveServer(["--record", Take]))
        {
            using var sclang = Programs.Sclang("events.scd", scratch, $"{server.Port}");
            sclang.WaitForOutput("= synths");
            posted = sclang.Output;
        }
        Assert.DoesNotMatch("ERROR|WARNING|FAILURE", posted);
        Assert.Contains("= synths 0", posted);

        var sounds = SoundsOf(Take);
        Assert.Equal(7, sounds.Count);
        var grain = sounds[0];
        grain.From(0.02, 0.2).HasPitches(0.1, 400);
        Assert.Equal(0.21, (double)Array.FindLastIndex(grain.Left, sample => sample != 0) / grain.Rate, 0.005);

        // The script posts the frequencies that sclang itself gives the same keys with \degree.
        var expected = Regex.Matches(posted, @"= hz (\S+)").Select(line => double.Parse(line.Groups[1].Value, null));
        sounds[1].From(0.05, 0.45).HasPitches(0.1, [.. expected]);
        foreach (var changing in sounds[2..])
        {
            changing.From(0.05, 0.28).HasPitches(0.1, Sound.StepHz(4 + 12));
            changing.From(0.35, 0.58).HasPitches(0.1, Sound.StepHz(7));
        }
    }

    [Needs("sclang")]
    public void Patterns_send_live_degrees_to_every_instrument_even_when_the_startup_file_connects()
    {
        using var server = new LiveServer(["--monitor"]);
        Directory.CreateDirectory(scratch.PathOf("SuperCollider"));
        scratch.Write("SuperCollider/startup.scd", $"LiveScales.connect(port: {server.Port});");
        string[] names = ["default", .. VoiceModels.Names, .. FormantTable.Vowels.Select(vowel => vowel.Name)];
        using var sclang = Programs.Sclang("instruments.scd", scratch, names);
        server.Process.WaitForOutput($"> /s_new {names[^1]} ");
        Assert.All(names, name => Assert.Matches($"> /s_new {name} .* liveDegree 4", server.Process.Output));
    }

    [Needs("sclang")]
    public void A_restarted_server_needs_no_action_in_sclang()
    {
        string[] arguments = ["--port", $"{Programs.FreePort()}", "--state", scratch.PathOf("state")];
        using var first = new LiveServer(arguments);
        using var sclang = Programs.Sclang("restart.scd", scratch, $"{first.Port}");
        sclang.WaitForOutput("= ready");
        Assert.Contains("= before 0.1", sclang.Output);
        Wait.Until(() => File.Exists(arguments[3])
            && Regex.IsMatch(File.ReadAllText(arguments[3]), @"""/volume"",\s*0\.1"));
        first.Dispose();
        using (new LiveServer([.. arguments, "--record", Take]))
            sclang.WaitForOutput("= ended");
        Assert.Contains("= after 1", sclang.Output);
        SoundsOf(Take).Single().From(0.05, 0.35).HasPitches(0.1, 330);
    }

    /// <summary>Each from its onset to the next.</summary>
    private static List<Sound> SoundsOf(string path)
    {
        var take = Sound.Read(path);
        var onsets = take.Onsets(silenceSeconds: 0.02).ConvertAll(frame => (double)frame / take.Rate);
        return [.. onsets.Zip([.. onsets.Skip(1), take.Seconds], (from, until) => take.From(from, until))];
    }
}
