using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace RetroEngine;

/// <summary>Watches <typeparamref name="T"/> on entities that have <typeparamref name="TScope"/>.</summary>
/// <remarks>Games change components in place, so whole chunks are compared with a copy, which is very fast.</remarks>
internal sealed class ChangeWatcher<T, TScope> : IChangeWatcher
    where T : struct
    where TScope : struct
{
    private static readonly QueryDescription Known = new QueryDescription().WithAll<T, Seen>();
    private static readonly QueryDescription Added = new QueryDescription().WithAll<T, TScope>().WithNone<Seen>();
    private static readonly QueryDescription Removed = new QueryDescription().WithAll<Seen>().WithNone<T>();

    private long _structure = -1;

    public void Poll(World world, List<Entity> changed)
    {
        if (_structure != world.StructureVersion)
        {
            foreach (var entity in Append(world, Removed, changed))
            {
                world.Remove<Seen>(entity);
            }

            foreach (var entity in Append(world, Added, changed))
            {
                world.Add(entity, new Seen(world.Get<T>(entity)));
            }

            _structure = world.StructureVersion;
        }

        foreach (var chunk in world.Query(Known))
        {
            var values = chunk.GetSpan<T>();
            var seen = MemoryMarshal.CreateSpan(ref Unsafe.As<Seen, T>(ref chunk.GetSpan<Seen>()[0]), values.Length);
            for (int i = 0; i < values.Length; i++)
            {
                i += Bytes(values[i..]).CommonPrefixLength(Bytes(seen[i..])) / Unsafe.SizeOf<T>();
                if (i < values.Length)
                {
                    // Unlike an assignment, this is sure to copy the padding too.
                    values.Slice(i, 1).CopyTo(seen[i..]);
                    changed.Add(chunk.Entities[i]);
                }
            }
        }
    }

    private static ReadOnlySpan<byte> Bytes(Span<T> values) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref values[0]), values.Length * Unsafe.SizeOf<T>());

    /// <summary>Appends a query's entities, and returns them.</summary>
    private static ReadOnlySpan<Entity> Append(World world, QueryDescription query, List<Entity> entities)
    {
        int start = entities.Count;
        foreach (var chunk in world.Query(query))
        {
            entities.AddRange(chunk.Entities);
        }

        return CollectionsMarshal.AsSpan(entities)[start..];
    }

    private readonly record struct Seen(T Value);
}
