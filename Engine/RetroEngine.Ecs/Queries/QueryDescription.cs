namespace RetroEngine.Ecs;

/// <summary>Says which components a query wants; it is immutable, so worlds and threads can share it.</summary>
public sealed class QueryDescription : IEquatable<QueryDescription>
{
    private readonly TypeSet _all;
    private readonly TypeSet _any;
    private readonly TypeSet _none;
    private readonly int _hash;

    /// <summary>Describes every entity.</summary>
    public QueryDescription()
        : this(TypeSet.Empty, TypeSet.Empty, TypeSet.Empty)
    {
    }

    private QueryDescription(TypeSet all, TypeSet any, TypeSet none)
    {
        _all = all;
        _any = any;
        _none = none;
        _hash = HashCode.Combine(all, any, none);
    }

    /// <summary>Also requires one component.</summary>
    public QueryDescription WithAll<T1>()
        where T1 : struct => All(Of<T1>());

    /// <summary>Also requires two components.</summary>
    public QueryDescription WithAll<T1, T2>()
        where T1 : struct
        where T2 : struct => All(Of<T1>(), Of<T2>());

    /// <summary>Also requires three components.</summary>
    public QueryDescription WithAll<T1, T2, T3>()
        where T1 : struct
        where T2 : struct
        where T3 : struct => All(Of<T1>(), Of<T2>(), Of<T3>());

    /// <summary>Also requires four components.</summary>
    public QueryDescription WithAll<T1, T2, T3, T4>()
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct => All(Of<T1>(), Of<T2>(), Of<T3>(), Of<T4>());

    /// <summary>Adds one component to those of which an entity needs at least one.</summary>
    public QueryDescription WithAny<T1>()
        where T1 : struct => Any(Of<T1>());

    /// <summary>Adds two components to those of which an entity needs at least one.</summary>
    public QueryDescription WithAny<T1, T2>()
        where T1 : struct
        where T2 : struct => Any(Of<T1>(), Of<T2>());

    /// <summary>Adds three components to those of which an entity needs at least one.</summary>
    public QueryDescription WithAny<T1, T2, T3>()
        where T1 : struct
        where T2 : struct
        where T3 : struct => Any(Of<T1>(), Of<T2>(), Of<T3>());

    /// <summary>Adds four components to those of which an entity needs at least one.</summary>
    public QueryDescription WithAny<T1, T2, T3, T4>()
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct => Any(Of<T1>(), Of<T2>(), Of<T3>(), Of<T4>());

    /// <summary>Also rules out one component.</summary>
    public QueryDescription WithNone<T1>()
        where T1 : struct => None(Of<T1>());

    /// <summary>Also rules out two components.</summary>
    public QueryDescription WithNone<T1, T2>()
        where T1 : struct
        where T2 : struct => None(Of<T1>(), Of<T2>());

    /// <summary>Also rules out three components.</summary>
    public QueryDescription WithNone<T1, T2, T3>()
        where T1 : struct
        where T2 : struct
        where T3 : struct => None(Of<T1>(), Of<T2>(), Of<T3>());

    /// <summary>Also rules out four components.</summary>
    public QueryDescription WithNone<T1, T2, T3, T4>()
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct => None(Of<T1>(), Of<T2>(), Of<T3>(), Of<T4>());

    /// <inheritdoc/>
    public bool Equals(QueryDescription? other) =>
        other is not null && _all.Equals(other._all) && _any.Equals(other._any) && _none.Equals(other._none);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as QueryDescription);

    /// <inheritdoc/>
    public override int GetHashCode() => _hash;

    internal bool Matches(TypeSet types) =>
        types.ContainsAll(_all) && !types.Overlaps(_none) && (_any.Types.Length == 0 || types.Overlaps(_any));

    private static ComponentType<T> Of<T>()
        where T : struct => ComponentType<T>.Instance;

    private QueryDescription All(params ComponentType[] types) => new(_all.With(types), _any, _none);

    private QueryDescription Any(params ComponentType[] types) => new(_all, _any.With(types), _none);

    private QueryDescription None(params ComponentType[] types) => new(_all, _any, _none.With(types));
}
