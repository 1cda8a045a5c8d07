namespace LiveScales.Theory.Tunings;

/// <summary>A comma between two digits is a decimal comma in some texts, and parts two pitches in others.</summary>
internal enum CommaUse
{
    Decimal,
    Separator,

    /// <summary>The comma is decimal unless its number touches another comma, a point or a slash.</summary>
    Either,
}
