using System.Buffers;
using System.Runtime.InteropServices;
using LiveScales.Live.Access;
using LiveScales.Live.Dispatching;
using LiveScales.Live.Replying;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory;

namespace LiveScales.Live.Songs;

/// <summary>
/// Carries out the addresses of songs. A message that needs files goes to the worker, which sends what it has read
/// and then the same address with the names of the songs alone.
/// </summary>
internal sealed class SongHandlers(
    InstrumentState state, SongScheduler scheduler, SongArrivals arrivals, SongSounds sounds, Dispatcher dispatcher,
    ReplySender replies, TrustedNetworks trust)
{
    private const int UsualSongBytes = 1 << 16;

    private readonly ArrayBufferWriter<byte> scratch = new(UsualSongBytes);
    private readonly List<string> entries = new(SetList.MostEntries);

    public void AddTo(HandlerTable handlers)
    {
        handlers.Add(SongAddresses.Save, Save);
        handlers.Add(SongAddresses.Load, Load);
        handlers.Add(SongAddresses.List, ReplaceList);
        handlers.Add(SongAddresses.Next, Next);
        handlers.Add(SongAddresses.Previous, Previous);
        handlers.Add(SongAddresses.Number, request => RecallEntry(request, (int)request[0] - 1, timingArgument: 1));
        handlers.Add(SongAddresses.Remove, Remove);
    }

    private void Save(Request request)
    {
        var name = request.Text(0);
        var namesPatch = request.Has(1) && request.Text(1) is not SongAddresses.NoPatch;
        if (!SongAddresses.IsFile(name) && !SongAddresses.IsValidName(name))
            request.Fail($"{SongAddresses.NameRule}, unlike {name:quoted}");
        else if (!request.Origin.IsFromClient)
            KeepSaved(request, arrivals.Songs[0]);
        else if (namesPatch || SongAddresses.IsFile(name))
            dispatcher.StartJob(SongAddresses.Save, request);
        else
            KeepSaved(request, state.ToSong(name.ToString(), keepsPatch: !request.Has(1), scratch));
    }

    private void KeepSaved(Request request, Song song)
    {
        if (!state.Songs.HasRoomFor([song]))
        {
            request.Fail(SongTable.TooMany);
            return;
        }

        if (song.SizeInBytes > Song.LargestBytes)
        {
            request.Fail($"the song takes {song.SizeInBytes} bytes, of {Song.LargestBytes} at most");
            return;
        }

        state.Songs.Keep(song);
        sounds.KeepThoseInBuffers();
        sounds.FollowSongs();
        replies.Send(replies.Begin("/reply/song/save").Text(song.Name), request.Origin.Sender);
    }

    private void Load(Request request)
    {
        if (!TryKeepArrivals(request))
            return;

        var name = request.Text(0);
        var song = SongAddresses.IsFile(name) ? FindListedFile(name) : state.Songs.Find(name);
        if (song is not null)
            Recall(request, song, state.SetList.IndexOf(song.Name, from: scheduler.Place), timingArgument: 1);
        else if (MayReadFiles(request))
            dispatcher.StartJob(SongAddresses.Load, request);
        else
            FailForUnknown(request, name);
    }

    private void ReplaceList(Request request)
    {
        if (!TryKeepArrivals(request))
            return;

        entries.Clear();
        var needsFiles = false;
        var values = request.Message.Arguments;
        while (!request.HasFailed && values.Next() is { Exists: true } value)
        {
            var name = request.Decode(value);
            var song = state.Songs.Find(name);
            if (entries.Count == SetList.MostEntries)
                request.Fail($"a set list holds at most {SetList.MostEntries} songs");
            else if (!value.IsText && !value.IsNumber)
                request.Fail("NAME must be text");
            else if (song is not { File: "" } && MayReadFiles(request))
                needsFiles = true;
            else if (song is null)
                FailForUnknown(request, name);

            entries.Add(song?.Name ?? "");
        }

        if (request.HasFailed)
            return;

        if (needsFiles)
        {
            dispatcher.StartJob(SongAddresses.List, request);
            return;
        }

        state.SetList.Replace(CollectionsMarshal.AsSpan(entries));
        replies.Send(replies.Begin("/reply/song/list").Int(entries.Count), request.Origin.Sender);
    }

    private void Next(Request request)
    {
        var listed = state.SetList.Entries;
        if (!listed.IsEmpty && scheduler.Place >= listed.Length - 1)
            request.Fail($"{listed[^1]:quoted} is the last song of the set list");
        else
            RecallEntry(request, scheduler.Place + 1, timingArgument: 0);
    }

    private void Previous(Request request)
    {
        var listed = state.SetList.Entries;
        if (!listed.IsEmpty && scheduler.Place <= 0)
            request.Fail($"{listed[0]:quoted} is the first song of the set list");
        else
            RecallEntry(request, scheduler.Place - 1, timingArgument: 0);
    }

    private void Remove(Request request)
    {
        var name = request.Text(0);
        if (state.Songs.Find(name) is not { } song)
        {
            FailForUnknown(request, name);
        }
        else if (state.SetList.IndexOf(name) >= 0)
        {
            request.Fail($"{name:quoted} is in the set list; set the list without it first");
        }
        else if (state.SetList.ComingSong == song.Name)
        {
            request.Fail($"{name:quoted} is waiting for its bar");
        }
        else
        {
            state.Songs.Remove(song);
            sounds.FollowSongs();
        }
    }

    private void RecallEntry(Request request, int place, int timingArgument)
    {
        var listed = state.SetList.Entries;
        if (listed.IsEmpty)
            request.Fail($"there is no set list; {SongAddresses.List.Address} sets one");
        else if (place >= listed.Length)
            request.Fail($"there is no song {place + 1}, since the set list has {listed.Length}");
        else
            Recall(request, state.Songs.Find(listed[place])!, place, timingArgument);
    }

    private void Recall(Request request, Song song, int place, int timingArgument)
    {
        var timing = SongAddresses.TimingOf(request, timingArgument, state.SetList);
        scheduler.Recall(new SongRecall(song, place, request.Origin with { Job = 0 }), timing);
        replies.Send(replies.Begin("/reply/song/load").Text(song.Name), request.Origin.Sender);
    }

    /// <summary>A file of the set list is recalled from memory, as its name would be.</summary>
    private Song? FindListedFile(ReadOnlySpan<char> path)
    {
        foreach (var entry in state.SetList.Entries)
        {
            var song = state.Songs.Find(entry)!;
            if (path.SequenceEqual(song.File) || path.SequenceEqual(song.FileAsNamed))
                return song;
        }

        return null;
    }

    private bool MayReadFiles(Request request) => request.Origin.IsFromClient && trust.Covers(request.Origin.Sender);

    /// <summary>Keeps what the worker has read, if the request is the end of its job.</summary>
    /// <returns>False if the request has failed.</returns>
    private bool TryKeepArrivals(Request request)
    {
        if (request.Origin.IsFromClient)
            return true;

        if (arrivals.LacksSound)
            return request.Fail("there is no memory for the songs' sounds");

        if (!state.Songs.HasRoomFor(arrivals.Songs))
            return request.Fail(SongTable.TooMany);

        arrivals.KeepAll();
        return true;
    }

    private void FailForUnknown(Request request, ReadOnlySpan<char> name)
    {
        if (state.Songs.Count == 0)
            request.Fail($"unknown song {name:quoted}; none has been saved or read");
        else
            request.Fail($"unknown song {name:quoted}; the nearest is '{Spelling.Nearest(name, state.Songs.Names)}'");
    }
}
