namespace RetroEngine.Ecs;

public sealed partial class World
{
    private readonly Dictionary<QueryDescription, Query> _queries = [];

    /// <summary>The entities that match a description; asking again allocates nothing.</summary>
    public Query Query(QueryDescription description)
    {
        ArgumentNullException.ThrowIfNull(description);
        if (!_queries.TryGetValue(description, out var query))
        {
            query = new Query(this, description, _archetypes.All);
            _queries.Add(description, query);
        }

        return query;
    }

    /// <summary>Visits each matching entity that has the action's one component.</summary>
    public void Query<T1>(QueryDescription description, ForEach<T1> action)
        where T1 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>())
            {
                var first = chunk.GetSpan<T1>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(ref first[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's two components.</summary>
    public void Query<T1, T2>(QueryDescription description, ForEach<T1, T2> action)
        where T1 : struct
        where T2 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>())
            {
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(ref first[i], ref second[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's three components.</summary>
    public void Query<T1, T2, T3>(QueryDescription description, ForEach<T1, T2, T3> action)
        where T1 : struct
        where T2 : struct
        where T3 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>() && chunk.Has<T3>())
            {
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                var third = chunk.GetSpan<T3>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(ref first[i], ref second[i], ref third[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's four components.</summary>
    public void Query<T1, T2, T3, T4>(QueryDescription description, ForEach<T1, T2, T3, T4> action)
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>() && chunk.Has<T3>() && chunk.Has<T4>())
            {
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                var third = chunk.GetSpan<T3>();
                var fourth = chunk.GetSpan<T4>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(ref first[i], ref second[i], ref third[i], ref fourth[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's one component, with its handle.</summary>
    public void Query<T1>(QueryDescription description, ForEachWithEntity<T1> action)
        where T1 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>())
            {
                var entities = chunk.Entities;
                var first = chunk.GetSpan<T1>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(entities[i], ref first[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's two components, with its handle.</summary>
    public void Query<T1, T2>(QueryDescription description, ForEachWithEntity<T1, T2> action)
        where T1 : struct
        where T2 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>())
            {
                var entities = chunk.Entities;
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(entities[i], ref first[i], ref second[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's three components, with its handle.</summary>
    public void Query<T1, T2, T3>(QueryDescription description, ForEachWithEntity<T1, T2, T3> action)
        where T1 : struct
        where T2 : struct
        where T3 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>() && chunk.Has<T3>())
            {
                var entities = chunk.Entities;
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                var third = chunk.GetSpan<T3>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(entities[i], ref first[i], ref second[i], ref third[i]);
                }
            }
        }
    }

    /// <summary>Visits each matching entity that has the action's four components, with its handle.</summary>
    public void Query<T1, T2, T3, T4>(QueryDescription description, ForEachWithEntity<T1, T2, T3, T4> action)
        where T1 : struct
        where T2 : struct
        where T3 : struct
        where T4 : struct
    {
        ArgumentNullException.ThrowIfNull(action);
        foreach (var chunk in Query(description))
        {
            if (chunk.Has<T1>() && chunk.Has<T2>() && chunk.Has<T3>() && chunk.Has<T4>())
            {
                var entities = chunk.Entities;
                var first = chunk.GetSpan<T1>();
                var second = chunk.GetSpan<T2>();
                var third = chunk.GetSpan<T3>();
                var fourth = chunk.GetSpan<T4>();
                for (int i = 0; i < first.Length; i++)
                {
                    action(entities[i], ref first[i], ref second[i], ref third[i], ref fourth[i]);
                }
            }
        }
    }
}
