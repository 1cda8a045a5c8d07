namespace LiveScales.Live.SuperCollider;

/// <summary>A command lists its controls in one of these forms.</summary>
internal enum ControlList
{
    /// <summary>Each control is NAME VALUE, where the value may be an array or the name of a bus.</summary>
    Values,

    /// <summary>Each control is NAME COUNT VALUE...</summary>
    Runs,

    /// <summary>Each control is NAME BUS, where -1 ends the mapping.</summary>
    Buses,

    /// <summary>Each control is NAME BUS COUNT.</summary>
    BusRuns,
}
