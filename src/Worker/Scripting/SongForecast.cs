using System.Buffers;
using LiveScales.Protocol.Addresses;
using LiveScales.Protocol.Requests;
using LiveScales.Protocol.Songs;
using LiveScales.Protocol.State;
using LiveScales.Worker.StateFiles;

namespace LiveScales.Worker.Scripting;

/// <summary>
/// Does to a script's own copy of the state what its messages about songs will do, so that a line which follows a
/// recall finds that song's tuning. A song that waits for the bar is not foreseen.
/// </summary>
internal static class SongForecast
{
    public static void CarryOut(ControlAddress address, Request request, InstrumentState state)
    {
        var list = state.SetList;
        if (address == SongAddresses.Save)
            state.Songs.Keep(state.ToSong(NameOf(request.Text(0)), keepsPatch: false, new ArrayBufferWriter<byte>()));
        else if (address == SongAddresses.List)
            ReplaceList(request, state);
        else if (address == SongAddresses.Load && IsAtOnce(request, argument: 1, list))
            Recall(Read(request.Text(0), state), list.Place, state);
        else if (address == SongAddresses.Number && IsAtOnce(request, argument: 1, list))
            RecallEntry((int)request[0] - 1, state);
        else if (address == SongAddresses.Next && IsAtOnce(request, argument: 0, list))
            RecallEntry(list.Place + 1, state);
        else if (address == SongAddresses.Previous && IsAtOnce(request, argument: 0, list))
            RecallEntry(list.Place - 1, state);
    }

    private static bool IsAtOnce(Request request, int argument, SetList list) =>
        SongAddresses.TimingOf(request, argument, list) == SongTiming.Now;

    private static string NameOf(ReadOnlySpan<char> entry) =>
        SongAddresses.IsFile(entry) ? SongFile.NameOf(entry.ToString()) : entry.ToString();

    /// <summary>Reads an entry if it is a file, and gives the name of its song.</summary>
    private static string Read(ReadOnlySpan<char> entry, InstrumentState state)
    {
        if (SongAddresses.IsFile(entry))
            state.Songs.Keep(SongFile.Read(entry.ToString()));

        return NameOf(entry);
    }

    private static void ReplaceList(Request request, InstrumentState state)
    {
        var names = new List<string>();
        var values = request.Message.Arguments;
        while (values.Next() is { Exists: true } value)
            names.Add(Read(request.Decode(value), state));

        state.SetList.Replace([.. names]);
    }

    private static void RecallEntry(int place, InstrumentState state)
    {
        if (place >= 0 && place < state.SetList.Entries.Length)
            Recall(state.SetList.Entries[place], place, state);
    }

    private static void Recall(string name, int from, InstrumentState state)
    {
        if (state.Songs.Find(name) is not { } song)
            return;

        state.Recall(song.UnpackInto(new InstrumentState()));
        state.SetList.MoveToEntryOf(song.Name, from);
    }
}
