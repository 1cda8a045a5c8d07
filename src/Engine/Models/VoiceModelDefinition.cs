namespace LiveScales.Engine.Models;

/// <summary>A definition is a voice model's one line in the registry.</summary>
/// <param name="Name">The value of <c>voice</c> that users write.</param>
/// <param name="Create">Makes the model for one engine.</param>
/// <param name="Parameters">The class whose static fields declare the model's parameters, if it has any.</param>
/// <param name="BorrowsFrom">The name of another model whose parameters it reads as well, if it does.</param>
internal sealed record VoiceModelDefinition(
    string Name, Func<VoiceModel> Create, Type? Parameters = null, string? BorrowsFrom = null);
