using LiveScales.Protocol.Clients;

namespace LiveScales.Benchmarks.Soak;

/// <summary>
/// Keeps a workload's notes held in their parts, through a set of two songs that differ in every part.
/// </summary>
internal sealed class SoakSongs(OscClient client, VoiceWorkload workload)
{
    /// <summary>This part is only in the second song, so each change adds or removes it.</summary>
    private const string GuestPart = "guest";

    private const int GuestNoteId = 1_000_000;

    public int Changes { get; private set; }

    /// <summary>Saves the songs, and begins the first.</summary>
    public void Start()
    {
        for (var part = 1; part < workload.Parts; part++)
            client.Send("/parts/add", workload.PartOf(part));

        client.Send("/part/*/set", "vowel", VoiceWorkload.Vowel.Name, "amp", workload.Amp, "dur", 0);
        client.Send("/song/save", "first");

        client.Send("/parts/add", GuestPart);
        client.Send($"/part/{GuestPart}/set", "amp", workload.Amp, "dur", 0);
        client.Send("/part/*/mix", "level", 0.8, "reverb", 0.2, "delay", 0.1);
        for (var part = 1; part < workload.Parts; part += 2)
            client.Send($"/part/{workload.PartOf(part)}/tuning/edo", 12 + part);

        client.Send("/song/save", "second");
        client.Send("/song/list", "first", "second");
        client.Send("/song/next");
        PlayNotes();
    }

    /// <summary>
    /// Changes song under the held notes, and then strikes them again so that they follow the retunes.
    /// </summary>
    public void Change()
    {
        Changes++;
        var program = Changes % 2;
        client.Send("/midi", 0xC0, program);
        ReleaseNotes();
        if (program == 1)
            client.Send("/note/play", "part", GuestPart, "id", GuestNoteId);

        PlayNotes();
    }

    /// <summary>Each note is released by itself, since a panic would hide one that was stuck.</summary>
    public void ReleaseNotes()
    {
        client.Send("/note/release", GuestNoteId);
        for (var voice = 0; voice < workload.Voices; voice++)
            client.Send("/note/release", voice + 1);

        WaitForServer();
    }

    /// <summary>The answer follows any refusal, which ends the soak, so no song is counted that did not play.</summary>
    private void WaitForServer() => client.Ask("server/stats");

    private void PlayNotes()
    {
        for (var voice = 0; voice < workload.Voices; voice++)
        {
            client.Send($"/part/{workload.PartOf(voice)}/note/play",
                "key", workload.KeyOf(voice), "pan", VoiceWorkload.PanOf(voice), "id", voice + 1);
        }

        WaitForServer();
    }
}
