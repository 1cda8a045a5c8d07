namespace LiveScales.Engine.Threading;

/// <summary>Marked code runs in the audio callback, and so never allocates, locks, throws or does I/O.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class AudioThreadAttribute : Attribute;
