namespace LiveScales.Theory.Catalogue;

/// <summary>Declares the parameters that users see in every function that takes a <see cref="Page"/>.</summary>
[ParameterGroup]
internal sealed class PageParameters(
    [Parameter("How many results to skip.", Min = 0)] long offset = 0,
    [Parameter("The most results to give.", Min = 0)] int? limit = null)
{
    public Page ToPage() => new(offset, limit);
}
