namespace RetroEngine;

/// <summary>Lists the entities on which a component has been added, changed or removed.</summary>
internal interface IChangeWatcher
{
    /// <summary>Adds those since the last call. It may add some that have not changed.</summary>
    void Poll(World world, List<Entity> changed);
}
