using LiveScales.Theory.Catalogue;

namespace LiveScales.Theory.Lists;

/// <summary>A script's function, called with plain data.</summary>
internal delegate object? Callback(params object?[] arguments);

/// <summary>The first parameter of a function that scripts can also call as a method of an array.</summary>
internal class ReceiverAttribute(string summary = "The list.") : ParameterAttribute(summary);

/// <summary>A receiver that the function changes in place.</summary>
internal sealed class EditedAttribute() : ReceiverAttribute("The list, which a script sees changed in place.");

internal sealed class SortedAttribute() : ReceiverAttribute("Numbers in rising order.");

internal sealed class ItemAttribute() : ParameterAttribute("An item.");

internal sealed class IndicesAttribute() : ParameterAttribute("An index from 0, or a list of them.");

internal sealed class OverwriteAttribute() : ParameterAttribute("Replaces the file if it exists.");

internal sealed class SizeAttribute : ParameterAttribute
{
    public SizeAttribute(string summary = "How many items.") : base(summary)
    {
        Min = 0;
        Max = Workload.MaxResults;
    }
}
