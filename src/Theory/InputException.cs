namespace LiveScales.Theory;

/// <summary>Input that cannot be used. The message names the cause and is fit to show to a musician.</summary>
/// <param name="message">What is wrong, naming the parameter, or the file and line.</param>
public sealed class InputException(string message) : ArgumentException(message);
