using System.Numerics;
using RetroEngine;

namespace Game;

/// <summary>Runs and jumps as the player says. A scene or the editor can set its public fields.</summary>
[Component, Requires<CharacterBody2D>, Requires<AnimatedSprite2D>]
public struct Hero()
{
    /// <summary>Pixels a second.</summary>
    public float Speed = 95;

    /// <summary>The upward speed at the start of a jump.</summary>
    public float JumpSpeed = 290;

    private Vector2? _home;

    public static void Update(Node node, ref Hero hero)
    {
        var app = node.App;
        ref var body = ref node.Get<CharacterBody2D>();
        var direction = app.Input.Axis("left", "right");
        var push = 900 * app.Time.Delta;
        body.Velocity.X += Math.Clamp((direction * hero.Speed) - body.Velocity.X, -push, push);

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

        if (direction != 0)
        {
            node.Get<Sprite2D>().FlipH = direction < 0;
        }

        node.Get<AnimatedSprite2D>().Clip = !body.IsOnFloor ? "jump" : direction != 0 ? "run" : "idle";

        ref var position = ref node.Get<Transform2D>().Position;
        hero._home ??= position;
        if (position.Y > 260)
        {
            position = hero._home.Value;
            body.Velocity = Vector2.Zero;
            node.ResetInterpolation();
        }
    }
}
