namespace LiveScales.Audio.Recording;

/// <summary>A stem part says whose sound is in one slot of a block of stems.</summary>
/// <param name="Name">This part has the slot or last had it. The name is empty if none has.</param>
/// <param name="NeedsFile">The part gets a file even if it makes no sound.</param>
internal readonly record struct StemPart(string Name, bool NeedsFile);
