namespace RetroEngine.Ecs;

/// <summary>Builds error messages away from the hot paths that throw them.</summary>
internal static class EcsErrors
{
    public static InvalidOperationException NotAlive(Entity entity) => new(entity switch
    {
        { IsNull: true } => "the entity handle is null; assign it before using it",
        { Index: < 0 } => "this handle came from CommandBuffer.Create; it only works in later commands of that buffer",
        _ => $"{entity} has been destroyed; check World.IsAlive before using a handle that you kept",
    });

    public static InvalidOperationException Missing(Entity entity, Type type, ChunkStorage chunk) =>
        new($"{entity} has no {type.Name} (it has {chunk.Archetype.Signature}); add it first, or use Has or TryGet");

    public static InvalidOperationException MissingColumn(Type type, ChunkStorage chunk) =>
        new($"this chunk has no {type.Name} (it has {chunk.Archetype.Signature}); "
            + $"put WithAll<{type.Name}>() in the query, or check chunk.Has<{type.Name}>()");

    public static InvalidOperationException Duplicate(Entity entity, Type type) =>
        new($"{entity} already has a {type.Name}; use Set to replace it");

    public static ArgumentException RepeatedType() => new("an entity has at most one component of each type");

    public static InvalidOperationException InsideQuery(string action) =>
        new($"cannot {action} inside a query, because that moves the rows being read; "
            + "record the change in a CommandBuffer and call Playback after the loop");
}
