namespace RetroEngine;

/// <summary>The part of a dimension that depends only on which components are its bodies and its shape.</summary>
internal abstract class PhysicsDimension<TStatic, TCharacter, TRigid, TArea, TShape>(bool isFlat, float metresPerUnit)
    : PhysicsDimension(isFlat, metresPerUnit)
    where TStatic : struct
    where TCharacter : struct
    where TRigid : struct
    where TArea : struct
    where TShape : struct
{
    public sealed override IChangeWatcher[] BodyWatchers { get; } =
    [
        new ChangeWatcher<TStatic, Hierarchy>(),
        new ChangeWatcher<TCharacter, Hierarchy>(),
        new ChangeWatcher<TRigid, Hierarchy>(),
        new ChangeWatcher<TArea, Hierarchy>(),
    ];

    public sealed override BodyKinds? KindOf(Node node) => node switch
    {
        _ when node.Has<TCharacter>() => BodyKinds.Character,
        _ when node.Has<TRigid>() => BodyKinds.Rigid,
        _ when node.Has<TArea>() => BodyKinds.Area,
        _ when node.Has<TStatic>() => BodyKinds.Static,
        _ => null,
    };

    public sealed override bool HasShape(Node node) => node.Has<TShape>();

    public sealed override void MarkAsChildShape(Node node) => node.Set(default(ChildShape<TShape>));

    /// <summary>Watches the shapes, and the transform and parent of those that belong to a parent's body.</summary>
    protected static IChangeWatcher[] WatchShapes<TTransform>()
        where TTransform : struct =>
    [
        new ChangeWatcher<TShape, Hierarchy>(),
        new ChangeWatcher<TTransform, ChildShape<TShape>>(),
        new ChangeWatcher<Hierarchy, ChildShape<TShape>>(),
    ];
}
