using LiveScales.Script.Interpreter;
using LiveScales.Script.Time;

namespace LiveScales.Script;

/// <summary>A host is all that scripts know of the world: a running server, or a render on a simulated clock.</summary>
internal interface IScriptHost : ITimedOutput, IHostClock, IServerInfo, IScriptLog;
