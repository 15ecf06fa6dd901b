namespace RetroEngine;

/// <summary>Shared query descriptions for one component type.</summary>
internal static class Queries<T>
    where T : struct
{
    public static readonly QueryDescription All = new QueryDescription().WithAll<T>();
}
