using System.Numerics;
using RetroEngine;
using RetroEngine.Raster;

namespace Game;

/// <summary>Runs and jumps as the player says. A scene or the editor can set its public fields.</summary>
[Component, Requires<CharacterBody2D>, Requires<AnimatedSprite2D>]
public struct Hero()
{
    /// <summary>Pixels a second.</summary>
    public float Speed = 95;

    /// <summary>The upward speed at the start of a jump.</summary>
    public float JumpSpeed = 290;

    // The speed that he gains or loses in a second.
    private const float Grip = 900;
    private const float LostBelow = 260;

    private Vector2? _home;

    public static void Update(Node node, ref Hero hero)
    {
        var app = node.App;
        ref var body = ref node.Get<CharacterBody2D>();
        float direction = app.Input.Axis("left", "right");
        body.Velocity.X = PortableMath.MoveToward(body.Velocity.X, direction * hero.Speed, Grip * app.Time.Delta);

        if (body.IsOnFloor && app.Input.JustPressed("jump"))
        {
            body.Velocity.Y = -hero.JumpSpeed;
            app.Audio.Play("sounds/jump.sfx.toml");
        }
        else if (body.Velocity.Y < 0 && app.Input.JustReleased("jump"))
        {
            // A short press makes a short jump.
            body.Velocity.Y /= 2;
        }

        Animate(node, direction, body.IsOnFloor);

        ref var position = ref node.Get<Transform2D>().Position;
        hero._home ??= position;
        if (position.Y > LostBelow)
        {
            position = hero._home.Value;
            body.Velocity = Vector2.Zero;
            node.ResetInterpolation();
        }
    }

    private static void Animate(Node node, float direction, bool isOnFloor)
    {
        string groundClip = "idle";
        if (direction != 0)
        {
            groundClip = "run";
            node.Get<Sprite2D>().FlipH = direction < 0;
        }

        node.Get<AnimatedSprite2D>().Clip = isOnFloor ? groundClip : "jump";
    }
}
