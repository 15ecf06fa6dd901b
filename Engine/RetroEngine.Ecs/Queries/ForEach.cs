namespace RetroEngine.Ecs;

/// <summary>Visits one component in a query.</summary>
public delegate void ForEach<T1>(ref T1 first);

/// <summary>Visits two components in a query.</summary>
public delegate void ForEach<T1, T2>(ref T1 first, ref T2 second);

/// <summary>Visits three components in a query.</summary>
public delegate void ForEach<T1, T2, T3>(ref T1 first, ref T2 second, ref T3 third);

/// <summary>Visits four components in a query.</summary>
public delegate void ForEach<T1, T2, T3, T4>(ref T1 first, ref T2 second, ref T3 third, ref T4 fourth);

/// <summary>Visits an entity and one component in a query.</summary>
public delegate void ForEachWithEntity<T1>(Entity entity, ref T1 first);

/// <summary>Visits an entity and two components in a query.</summary>
public delegate void ForEachWithEntity<T1, T2>(Entity entity, ref T1 first, ref T2 second);

/// <summary>Visits an entity and three components in a query.</summary>
public delegate void ForEachWithEntity<T1, T2, T3>(Entity entity, ref T1 first, ref T2 second, ref T3 third);

/// <summary>Visits an entity and four components in a query.</summary>
public delegate void ForEachWithEntity<T1, T2, T3, T4>(
    Entity entity, ref T1 first, ref T2 second, ref T3 third, ref T4 fourth);
