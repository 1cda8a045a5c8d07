using System.Buffers;
using LiveScales.Engine.Parameters;
using LiveScales.Engine.Settings;
using LiveScales.Engine.Voices;
using LiveScales.Protocol.Serialization;
using LiveScales.Protocol.Songs;

namespace LiveScales.Protocol.State;

/// <summary>Makes a song of a state, and lays a song over the state that is sounding.</summary>
internal static class SongLoading
{
    private const SettingGroups SettingsOfASong = ~SettingGroups.Volume;

    /// <summary>Makes a song that has the state's tempo, and no file.</summary>
    /// <param name="state">The state to keep.</param>
    /// <param name="name">The song's name.</param>
    /// <param name="keepsPatch">Whether it has the song's patch that is playing, or else none.</param>
    /// <param name="scratch">Memory to write in, which is free again afterwards.</param>
    public static Song ToSong(
        this InstrumentState state, string name, bool keepsPatch, ArrayBufferWriter<byte> scratch)
    {
        var soundFiles = new List<string>();
        foreach (var path in state.BufferFiles)
        {
            if (path != "" && !soundFiles.Contains(path))
                soundFiles.Add(path);
        }

        var fields = FieldSerializer.ForWriting(scratch);
        state.SerializeSong(ref fields);
        var patchPath = keepsPatch ? state.SetList.PatchPath : "";
        return new Song
        {
            Name = name,
            Tempo = state.Tempo,
            Patch = patchPath == "" ? null : state.Songs.FindPatch(patchPath) ?? new SongPatch(patchPath),
            PackedState = scratch.WrittenSpan.ToArray(),
            SoundFiles = soundFiles,
        };
    }

    /// <summary>
    /// Overwrites a spare state with a song, and gives that state. Everything is marked as given, so that a song
    /// sounds the same whichever came before it.
    /// </summary>
    public static InstrumentState UnpackInto(this Song song, InstrumentState spare)
    {
        var fields = FieldSerializer.ForReading(song.PackedState);
        spare.SerializeSong(ref fields);
        foreach (var part in spare.Parts)
        {
            part.Changes.Clear();
            part.Changes.Settings = PartSettingGroups.All;
            part.Changes.TuningList = true;
            foreach (var parameter in NoteParameters.All)
            {
                if (parameter.Scope != ParameterScope.OneNote && part.NoteDefaults.Has(parameter))
                    part.Changes.NoteDefaults[parameter] = part.NoteDefaults[parameter];
            }
        }

        return spare;
    }

    /// <summary>
    /// Takes on an unpacked song, and leaves the notes that are sounding to ring out. It cannot fail. The tempo, the
    /// patch and the sounds of the buffers are left to the caller.
    /// </summary>
    public static void Recall(this InstrumentState state, InstrumentState song)
    {
        TakeMappingsOfRoom(song.Main.Controllers, state.Main.Controllers);
        state.Vowels.ForgetAllBut(song.Vowels);
        state.Envelopes.ForgetAllBut(song.Envelopes);
        state.LoadParts(song, ringsOut: true);
        state.Edit(SettingsOfASong) = state.Settings.With(song.Settings, SettingsOfASong);
    }

    /// <summary>The pedal that steps through the set must go on working, whatever the song had on it.</summary>
    private static void TakeMappingsOfRoom(ControllerMap song, ControllerMap room)
    {
        for (var controller = 0; controller <= ControllerMap.Highest; controller++)
        {
            if (room[controller] is { Range.BelongsToRoom: true })
                song[controller] = room[controller];
            else if (song[controller] is { Range.BelongsToRoom: true })
                song[controller] = null;
        }
    }
}
