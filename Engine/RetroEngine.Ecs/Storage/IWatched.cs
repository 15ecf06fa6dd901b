namespace RetroEngine.Ecs;

/// <summary>
/// Marks a component whose changes a system has to find. A chunk notes when it last handed one out for writing, so
/// the system can pass over all the others. Components without the mark pay nothing.
/// </summary>
internal interface IWatched;
