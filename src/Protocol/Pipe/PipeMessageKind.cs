namespace LiveScales.Protocol.Pipe;

/// <summary>
/// What the host and the worker say to each other, and the payload that each kind of message has. Both ends are the
/// same executable, so this is no public interface.
/// </summary>
internal enum PipeMessageKind
{
    /// <summary>To the worker, which sends it straight back to show that it is alive. It has no payload.</summary>
    Ping,

    /// <summary>To the worker: a <see cref="StateUpdate"/>.</summary>
    StateUpdate,

    /// <summary>To the worker: a <see cref="SongUpdate"/>.</summary>
    SongUpdate,

    /// <summary>To the worker: a <see cref="SongChange"/>.</summary>
    SongChange,

    /// <summary>To the worker: the characters of the path of a sound that a song lacks.</summary>
    ReadSongSound,

    /// <summary>To the worker: an OSC query or control message, to carry out and then end with JobDone.</summary>
    Job,

    /// <summary>To the worker: an OSC reply for a sender that lives in the worker.</summary>
    ReplyForWorker,

    /// <summary>To the worker: a copy of an OSC error or warning that was sent to anyone.</summary>
    ErrorSent,

    /// <summary>To the worker: an OSC message that has arrived. Its origin has the seconds until it is due.</summary>
    TrafficIn,

    /// <summary>To the worker: a copy of an OSC reply, for the monitor.</summary>
    TrafficOut,

    /// <summary>To the worker: the characters of a line to show to the performer.</summary>
    LogLine,

    /// <summary>To the worker: a <see cref="Pipe.MidiForScripts"/>.</summary>
    MidiForScripts,

    /// <summary>To a new worker: the payload of the last PatchPlayed, or none.</summary>
    EarlierPatch,

    /// <summary>To the worker: a <see cref="Theory.Timing.ClockReport"/>.</summary>
    ClockReport,

    /// <summary>To the worker: patterns must stop, and then answer with PanicDone. It has no payload.</summary>
    Panic,

    /// <summary>To the worker: a <see cref="MonitorSnapshot"/>.</summary>
    Snapshot,

    /// <summary>To the worker: a <see cref="Lyrics.LyricQuestion"/>.</summary>
    LyricQuestion,

    /// <summary>To the host: a <see cref="Lyrics.LyricAnswer"/>, or no payload once the dictionary is read.</summary>
    LyricAnswer,

    /// <summary>To the host: an OSC message to dispatch.</summary>
    Control,

    /// <summary>To the host: an OSC reply to pass on to the sender in the origin.</summary>
    Reply,

    /// <summary>To the host: a job is over. The payload is its last OSC reply, if it has one.</summary>
    JobDone,

    /// <summary>To the host: a state that was read from a file and has been checked whole.</summary>
    LoadState,

    /// <summary>To the host: the steps of a tuning that was read from a file.</summary>
    LoadTuning,

    /// <summary>To the host: the steps of a part's tuning file, which has been saved again.</summary>
    ReloadTuning,

    /// <summary>To the host: the <see cref="SoundFormat"/> of a sound whose samples are to follow.</summary>
    BeginSound,

    /// <summary>To the host: the next samples of that sound, as floats.</summary>
    SoundSamples,

    /// <summary>To the host: that sound is whole, and this <see cref="SoundPlace"/> is where it goes.</summary>
    FinishSound,

    /// <summary>
    /// To the host: that sound is whole, and is for songs. The payload is the characters of its path.
    /// </summary>
    FinishSongSound,

    /// <summary>To the host: a <see cref="Songs.Song"/>, which it keeps if the rest of the job succeeds.</summary>
    SongRead,

    /// <summary>To the host: a <see cref="Songs.SongPatch"/> whose file has been saved.</summary>
    SongPatchSaved,

    /// <summary>To the host: the patterns have stopped for a song, so what follows is new. It has no payload.</summary>
    PatchReplaced,

    /// <summary>To the host: the server's own patch has taken the place of a song's. It has no payload.</summary>
    OwnPatchLoaded,

    /// <summary>To the host: the number of a buffer to empty.</summary>
    FreeBuffer,

    /// <summary>
    /// To the host: a script is running, and wants MIDI and unknown addresses. The payload is how many seconds ahead it
    /// sends its notes, as a double.
    /// </summary>
    ScriptsStarted,

    /// <summary>
    /// To the host: the scripts have changed what they play. The payload is kept for the next worker.
    /// </summary>
    PatchPlayed,

    /// <summary>To the host: a script's <see cref="Theory.Timing.ClockChange"/>.</summary>
    ClockChange,

    /// <summary>
    /// To the host: the patterns have stopped for a panic, so what follows is new. It has no payload.
    /// </summary>
    PanicDone,

    /// <summary>To the host: a <see cref="SnapshotRequest"/>.</summary>
    SnapshotRequest,

    /// <summary>
    /// To the host: a 128-bit number with a bit for each key that the pages hold in the origin's part.
    /// </summary>
    PageKeys,
}
