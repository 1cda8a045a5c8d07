namespace LiveScales.Engine.Commands;

/// <summary>Each kind is made by the factory of <see cref="Command"/> that has its name.</summary>
internal enum CommandKind
{
    Play,
    SetNote,
    ReleaseNote,
    SetDefaults,
    ReceiveMidi,
    SendMidi,
    ReleaseAll,
    Panic,
    Retune,
    RetuneKey,
    ForgetRetunedKeys,
    SetTuningOffset,
    ChangeSettings,
    SetTempo,
    AddPart,
    RemovePart,
    RenewParts,
    SilenceParts,
    ChangePart,
    DefineVowel,
    DefineLyric,
    StartLyrics,
    GoInLyrics,
    StepInLyrics,
    DefineBreakpoint,
    DefineEnvelope,
    SetBuffer,
    FadeBuffer,
}
