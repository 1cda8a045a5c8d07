using System.Buffers;
using System.Runtime.InteropServices;
using LiveScales.Osc;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Messages;
using LiveScales.Protocol.Pipe;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Theory;
using LiveScales.Theory.Text;
using LiveScales.Worker.Connection;
using LiveScales.Worker.Scripting;
using LiveScales.Worker.Sounds;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Songs;

/// <summary>
/// Carries out the addresses of songs when they need files. Each job sends the host all that it has read, and then the
/// same address with the names of the songs alone, at which the host keeps them.
/// </summary>
internal sealed class SongJobs(HostConnection host, ScriptHost scripts)
{
    private const string Extension = ".json";

    /// <summary>Carries out <c>/song/save</c> for a file, or with a patch.</summary>
    public void Save(Job job)
    {
        var named = EntryAt(0, job);
        var file = SongAddresses.IsFile(named) ? UserFile.FullPathOf(job.Path(0)!) : "";
        var name = file == "" ? named : SongFile.NameOf(file);
        var patch = job.Text(1);
        var song = job.State.State.ToSong(name, keepsPatch: patch is null, new ArrayBufferWriter<byte>());
        song = song with { File = file, FileAsNamed = file == "" ? "" : named };
        if (patch is not (null or SongAddresses.NoPatch))
        {
            song = song with { Patch = SongPatchFile.Read(SongPatchFile.Find(job.Path(1) ?? "", folder: "")) };
            PatchCheck.Run(song);
        }

        if (!job.State.State.Songs.HasRoomFor([song]))
            throw new InputException(SongTable.TooMany);

        if (file != "")
            SongFile.Write(song);

        host.Send(PipeMessageKind.SongRead, job.Origin, song);
        host.SendControl(job.Origin, OscData.Message(SongAddresses.Save.Address, name));
    }

    /// <summary>Carries out <c>/song/load</c> for a song that the host has not found.</summary>
    public void Load(Job job)
    {
        var entry = EntryAt(0, job);
        var path = FindFile(entry, job)!;
        var name = SongFile.NameOf(path);
        var state = job.State.State;
        var isListed = state.SetList.IndexOf(name) >= 0 && state.Songs.Find(name)!.File == path;
        if (!isListed)
            SendSongs([Read(entry, path, job)], job.Origin);

        host.SendControl(job.Origin, OscData.Message(SongAddresses.Load.Address, [name, .. job.Arguments.Skip(1)]));
    }

    /// <summary>Carries out <c>/song/list</c>. The songs that came from files are read again.</summary>
    public void ReplaceList(Job job)
    {
        var names = new List<object?>();
        var songs = new Dictionary<string, Song>(StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < job.Arguments.Count; index++)
        {
            var entry = EntryAt(index, job);
            var path = FindFile(entry, job);
            var name = path is null ? entry : SongFile.NameOf(path);
            names.Add(name);
            if (path is null)
                continue;

            if (!songs.TryGetValue(name, out var earlier))
                songs[name] = Read(entry, path, job);
            else if (earlier.File != path)
                throw new InputException($"{earlier.File} and {path} would both be the song '{name}'; rename one");
        }

        SendSongs([.. songs.Values], job.Origin);
        host.SendControl(job.Origin, OscData.Message(SongAddresses.List.Address, names));
    }

    /// <summary>Sends a sound that a loaded state's song names. One that is missing is only reported.</summary>
    public void SendLackingSound(string path)
    {
        try
        {
            SendSound(path, Origin.Server);
        }
        catch (Exception error) when (Failure.IsExpected(error))
        {
            host.SendError(Origin.Server.Sender, BufferAddresses.Read.Address, error);
        }
    }

    private static string EntryAt(int index, Job job) =>
        job.Text(index) ?? throw new InputException("NAME must be text");

    private static Song Read(string entry, string path, Job job)
    {
        var song = SongFile.Read(path, job.Context.Warn) with
        {
            FileAsNamed = SongAddresses.IsFile(entry) ? entry : "",
        };
        PatchCheck.Run(song);
        return song;
    }

    /// <summary>Gives the full path of an entry's file, or null for a song that is only in memory.</summary>
    private string? FindFile(string entry, Job job)
    {
        if (SongAddresses.IsFile(entry))
            return UserFile.FullPathOf(job.Context.ResolvePath(entry));

        if (job.State.State.Songs.Find(entry) is { } kept)
            return File.Exists(kept.File) ? kept.File : null;

        // A script's files lie under its own folder, so the working folder is not searched for it.
        List<string> places = [Path.Combine(scripts.Options.Folder, entry + Extension)];
        if (job.Origin.Sender.Port != Routes.ScriptPort)
            places.Add(job.Context.ResolvePath(entry + Extension));

        if (SongAddresses.IsValidName(entry) && places.Find(File.Exists) is { } found)
            return Path.GetFullPath(found);

        var names = job.State.State.Songs.Names;
        var nearest = names.IsEmpty ? "" : $"the nearest is '{Spelling.Nearest(entry, names)}', and ";
        var shortened = Spelling.Shorten(entry);
        throw new InputException($"unknown song '{shortened}'; {nearest}there is no {shortened}{Extension}");
    }

    private void SendSongs(Song[] songs, in Origin origin)
    {
        var sentFiles = new HashSet<string>();
        foreach (var song in songs)
        {
            try
            {
                foreach (var path in song.SoundFiles.Where(sentFiles.Add))
                    SendSound(path, origin);
            }
            catch (Exception error) when (Failure.IsExpected(error))
            {
                throw new InputException($"{Path.GetFileName(song.File)}: {Failure.Describe(error)}");
            }

            host.Send(PipeMessageKind.SongRead, origin, song);
        }
    }

    private void SendSound(string path, in Origin origin)
    {
        BufferJobs.SendSamples(host, origin, path);
        host.Send(PipeMessageKind.FinishSongSound, origin, MemoryMarshal.AsBytes(path.AsSpan()));
    }
}
