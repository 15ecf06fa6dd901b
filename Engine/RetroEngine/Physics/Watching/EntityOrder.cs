using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Orders changed entities, so that neither storage nor a false alarm can change a result.</summary>
internal static class EntityOrder
{
    /// <summary>Sorts a list and returns its entities without repeats; the span is good until it changes.</summary>
    public static ReadOnlySpan<Entity> SortDistinct(List<Entity> list)
    {
        var entities = CollectionsMarshal.AsSpan(list);
        entities.Sort(static (a, b) => (a.Index, a.Version).CompareTo((b.Index, b.Version)));
        int count = 0;
        foreach (var entity in entities)
        {
            if (count == 0 || entities[count - 1] != entity)
            {
                entities[count++] = entity;
            }
        }

        return entities[..count];
    }

    /// <summary>Adds what some watchers have seen to a list, and returns all of it in order.</summary>
    public static ReadOnlySpan<Entity> Poll(IChangeWatcher[] watchers, World world, List<Entity> changed)
    {
        foreach (var watcher in watchers)
        {
            watcher.Poll(world, changed);
        }

        return SortDistinct(changed);
    }
}
