<abi-corpus version='2.1' architecture='elf-amd-x86_64' soname='libvfd.so.1'>
  <elf-function-symbols>
    <elf-symbol name='vfd_canvas_clear' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_cuts_number' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_arc' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_bitmap' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_circle' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_dot' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_image' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_line' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_rect' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_terminal' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_terminal_at' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_draw_text' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_fill_circle' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_fill_rect' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_get_bounds' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_get_cells' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_get_info' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_get_terminal_size' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_measure_text' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_set_clip' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_canvas_set_cursor' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_device_get_kind' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_close' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_flush' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_get_canvas' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_get_deadline' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_get_fd' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_get_info' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_is_busy' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_light_all' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_open' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_read_id' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_reset' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_resync' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_scroll_message' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_scroll_up' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_brightness' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_dim_level' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_drift' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_levels' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_log' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_mark' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_power' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_repair' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_set_saver' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_shift' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_show' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_show_calendar' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_tick' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_update' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_use_overlay' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_verify' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_wait' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_display_write_rom_text' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_font_close' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_font_open' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_decode' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_follow' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_free' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_get_duration' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_load' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_seek' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_set_dither' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_set_gamma' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_set_ground' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_set_invert' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_image_set_tone' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_model_at' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_model_find' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_model_get_remedy' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_model_get_rom_character' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_now' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_poll_timeout' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_replay_close' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_replay_flush' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_replay_get_info' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_replay_open' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_replay_step' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_add' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_draw' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_free' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_get' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_get_terminal' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_has_alert' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_invalidate' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_load' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_new' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_parse' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_reload' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set_all' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set_cover' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set_draw' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set_log' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_set_number' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_screen_take_event' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_free' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_new' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_pan' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_set_view' version='VFD_1.1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_spawn' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_take_reply' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_wants_application_keys' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_terminal_write' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_version' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='vfd_wall_now' version='VFD_1' is-default-version='yes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='../core/canvas.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <enum-decl name='vfd_cursor' id='42e8c36f'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_CURSOR_NONE' value='0'/>
      <enumerator name='VFD_CURSOR_STEADY' value='1'/>
      <enumerator name='VFD_CURSOR_BLINKING' value='2'/>
    </enum-decl>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <class-decl name='vfd_canvas_info' size-in-bits='288' is-struct='yes' visibility='default' id='e703056d'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='width' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='height' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='columns' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='rows' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='cell_width' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='cell_height' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='levels' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='224'>
        <var-decl name='user_glyphs' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='has_cells' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='vfd_rect' size-in-bits='128' is-struct='yes' visibility='default' id='63769cb2'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='x' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='y' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='width' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='96'>
        <var-decl name='height' type-id='95e97e5e' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='vfd_canvas' type-id='c08945f0' id='dd5a703d'/>
    <typedef-decl name='vfd_canvas_info' type-id='e703056d' id='859e5df6'/>
    <typedef-decl name='vfd_cursor' type-id='42e8c36f' id='22a282fb'/>
    <typedef-decl name='vfd_rect' type-id='63769cb2' id='739a0c53'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <qualified-type-def type-id='dd5a703d' const='yes' id='020282cd'/>
    <pointer-type-def type-id='020282cd' size-in-bits='64' id='10f411a5'/>
    <qualified-type-def type-id='859e5df6' const='yes' id='ff586486'/>
    <pointer-type-def type-id='ff586486' size-in-bits='64' id='a4267ac4'/>
    <pointer-type-def type-id='dd5a703d' size-in-bits='64' id='f0e42806'/>
    <type-decl name='void' id='48b5725f'/>
    <function-decl name='vfd_canvas_get_info' mangled-name='vfd_canvas_get_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_get_info@@VFD_1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <return type-id='a4267ac4'/>
    </function-decl>
    <function-decl name='vfd_canvas_get_bounds' mangled-name='vfd_canvas_get_bounds' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_get_bounds@@VFD_1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <return type-id='739a0c53'/>
    </function-decl>
    <function-decl name='vfd_canvas_get_cells' mangled-name='vfd_canvas_get_cells' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_get_cells@@VFD_1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <parameter type-id='95e97e5e' name='column'/>
      <parameter type-id='95e97e5e' name='row'/>
      <parameter type-id='95e97e5e' name='columns'/>
      <parameter type-id='95e97e5e' name='rows'/>
      <return type-id='739a0c53'/>
    </function-decl>
    <function-decl name='vfd_canvas_set_clip' mangled-name='vfd_canvas_set_clip' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_set_clip@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='clip'/>
      <return type-id='739a0c53'/>
    </function-decl>
    <function-decl name='vfd_canvas_set_cursor' mangled-name='vfd_canvas_set_cursor' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_set_cursor@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='95e97e5e' name='x'/>
      <parameter type-id='95e97e5e' name='y'/>
      <parameter type-id='22a282fb' name='cursor'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_fill_rect' mangled-name='vfd_canvas_fill_rect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_fill_rect@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='area'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_clear' mangled-name='vfd_canvas_clear' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_clear@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_draw_dot' mangled-name='vfd_canvas_draw_dot' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_dot@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='95e97e5e' name='x'/>
      <parameter type-id='95e97e5e' name='y'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='vfd_canvas' is-struct='yes' visibility='default' is-declaration-only='yes' id='c08945f0'/>
  </abi-instr>
  <abi-instr address-size='64' path='../core/clock.c' language='LANG_C11'>
    <type-decl name='long int' size-in-bits='64' id='95e97e5f'/>
    <typedef-decl name='__int64_t' type-id='95e97e5f' id='0c9942d2'/>
    <typedef-decl name='int64_t' type-id='0c9942d2' id='9da381c4'/>
    <typedef-decl name='vfd_time' type-id='9da381c4' id='b3caffa8'/>
    <function-decl name='vfd_now' mangled-name='vfd_now' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_now@@VFD_1'>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_wall_now' mangled-name='vfd_wall_now' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_wall_now@@VFD_1'>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_poll_timeout' mangled-name='vfd_poll_timeout' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_poll_timeout@@VFD_1'>
      <parameter type-id='b3caffa8' name='now'/>
      <parameter type-id='b3caffa8' name='deadline'/>
      <return type-id='95e97e5e'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../core/version.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <function-decl name='vfd_version' mangled-name='vfd_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_version@@VFD_1'>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../fonts/face/font.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='a84c031d' size-in-bits='4032' id='c41a2414'>
      <subrange length='504' type-id='f0981eeb' id='699ece9c'/>
    </array-type-def>
    <enum-decl name='vfd_error_code' id='8294b3a7'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_ERROR_ARGUMENT' value='1'/>
      <enumerator name='VFD_ERROR_UNSUPPORTED' value='2'/>
      <enumerator name='VFD_ERROR_FORMAT' value='3'/>
      <enumerator name='VFD_ERROR_LIMIT' value='4'/>
      <enumerator name='VFD_ERROR_SYSTEM' value='5'/>
      <enumerator name='VFD_ERROR_TIMEOUT' value='6'/>
      <enumerator name='VFD_ERROR_PROTOCOL' value='7'/>
      <enumerator name='VFD_ERROR_MEMORY' value='8'/>
    </enum-decl>
    <class-decl name='vfd_error' size-in-bits='4096' is-struct='yes' visibility='default' id='23981852'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='code' type-id='45c4dce3' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='32'>
        <var-decl name='os_error' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='message' type-id='c41a2414' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='vfd_error' type-id='23981852' id='6edddb75'/>
    <typedef-decl name='vfd_error_code' type-id='8294b3a7' id='45c4dce3'/>
    <typedef-decl name='vfd_font' type-id='0f844911' id='d7504efc'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='6edddb75' size-in-bits='64' id='b25ee4d0'/>
    <pointer-type-def type-id='d7504efc' size-in-bits='64' id='ded5abe9'/>
    <function-decl name='vfd_font_open' mangled-name='vfd_font_open' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_font_open@@VFD_1'>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='95e97e5e' name='size'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='ded5abe9'/>
    </function-decl>
    <function-decl name='vfd_font_close' mangled-name='vfd_font_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_font_close@@VFD_1'>
      <parameter type-id='ded5abe9' name='font'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='vfd_font' is-struct='yes' visibility='default' is-declaration-only='yes' id='0f844911'/>
  </abi-instr>
  <abi-instr address-size='64' path='../render/draw/circle.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <function-decl name='vfd_canvas_draw_circle' mangled-name='vfd_canvas_draw_circle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_circle@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <parameter type-id='a0eb0f08' name='radius'/>
      <parameter type-id='a0eb0f08' name='thickness'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_fill_circle' mangled-name='vfd_canvas_fill_circle' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_fill_circle@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <parameter type-id='a0eb0f08' name='radius'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_draw_arc' mangled-name='vfd_canvas_draw_arc' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_arc@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='a0eb0f08' name='x'/>
      <parameter type-id='a0eb0f08' name='y'/>
      <parameter type-id='a0eb0f08' name='radius'/>
      <parameter type-id='a0eb0f08' name='from'/>
      <parameter type-id='a0eb0f08' name='to'/>
      <parameter type-id='a0eb0f08' name='thickness'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/draw/line.c' language='LANG_C11'>
    <function-decl name='vfd_canvas_draw_line' mangled-name='vfd_canvas_draw_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_line@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='a0eb0f08' name='x0'/>
      <parameter type-id='a0eb0f08' name='y0'/>
      <parameter type-id='a0eb0f08' name='x1'/>
      <parameter type-id='a0eb0f08' name='y1'/>
      <parameter type-id='a0eb0f08' name='thickness'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/draw/rectangle.c' language='LANG_C11'>
    <typedef-decl name='__uint8_t' type-id='002ac4a6' id='c51d6389'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <typedef-decl name='uint8_t' type-id='c51d6389' id='b96825af'/>
    <type-decl name='unsigned char' size-in-bits='8' id='002ac4a6'/>
    <qualified-type-def type-id='b96825af' const='yes' id='2b61797f'/>
    <pointer-type-def type-id='2b61797f' size-in-bits='64' id='9f7200cf'/>
    <function-decl name='vfd_canvas_draw_rect' mangled-name='vfd_canvas_draw_rect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_rect@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='outline'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_draw_bitmap' mangled-name='vfd_canvas_draw_bitmap' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_bitmap@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='area'/>
      <parameter type-id='9f7200cf' name='grays'/>
      <parameter type-id='b59d7dce' name='stride'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/image/image.c' language='LANG_C11'>
    <enum-decl name='vfd_dither' id='85cc5825'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_DITHER_DIFFUSION' value='0'/>
      <enumerator name='VFD_DITHER_ORDERED' value='1'/>
      <enumerator name='VFD_DITHER_NONE' value='2'/>
    </enum-decl>
    <enum-decl name='vfd_ground' id='421a39de'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_GROUND_AUTO' value='0'/>
      <enumerator name='VFD_GROUND_BLACK' value='1'/>
      <enumerator name='VFD_GROUND_WHITE' value='2'/>
      <enumerator name='VFD_GROUND_CLEAR' value='3'/>
    </enum-decl>
    <enum-decl name='vfd_tone' id='3a4641e1'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_TONE_AUTO' value='0'/>
      <enumerator name='VFD_TONE_EXACT' value='1'/>
    </enum-decl>
    <typedef-decl name='vfd_dither' type-id='85cc5825' id='3bc670d9'/>
    <typedef-decl name='vfd_ground' type-id='421a39de' id='e7c9fd02'/>
    <typedef-decl name='vfd_image' type-id='4b8aca51' id='b20a7006'/>
    <typedef-decl name='vfd_tone' type-id='3a4641e1' id='2a64f14d'/>
    <qualified-type-def type-id='b20a7006' const='yes' id='0120bd76'/>
    <pointer-type-def type-id='0120bd76' size-in-bits='64' id='228a17d4'/>
    <pointer-type-def type-id='b20a7006' size-in-bits='64' id='1f2374b9'/>
    <function-decl name='vfd_image_free' mangled-name='vfd_image_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_free@@VFD_1'>
      <parameter type-id='1f2374b9' name='image'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_image_set_dither' mangled-name='vfd_image_set_dither' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_set_dither@@VFD_1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='3bc670d9' name='dither'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_image_set_tone' mangled-name='vfd_image_set_tone' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_set_tone@@VFD_1.1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='2a64f14d' name='tone'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_image_set_ground' mangled-name='vfd_image_set_ground' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_set_ground@@VFD_1.1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='e7c9fd02' name='ground'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_image_set_gamma' mangled-name='vfd_image_set_gamma' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_set_gamma@@VFD_1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='a0eb0f08' name='gamma'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_image_set_invert' mangled-name='vfd_image_set_invert' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_set_invert@@VFD_1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='c894953d' name='invert'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_image_get_duration' mangled-name='vfd_image_get_duration' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_get_duration@@VFD_1.1'>
      <parameter type-id='228a17d4' name='image'/>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_image_seek' mangled-name='vfd_image_seek' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_seek@@VFD_1.1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='b3caffa8' name='time'/>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_image_follow' mangled-name='vfd_image_follow' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_follow@@VFD_1.1'>
      <parameter type-id='1f2374b9' name='image'/>
      <parameter type-id='228a17d4' name='previous'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_draw_image' mangled-name='vfd_canvas_draw_image' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_image@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='95e97e5e' name='x'/>
      <parameter type-id='95e97e5e' name='y'/>
      <parameter type-id='228a17d4' name='image'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='vfd_image' is-struct='yes' visibility='default' is-declaration-only='yes' id='4b8aca51'/>
  </abi-instr>
  <abi-instr address-size='64' path='../render/image/load.c' language='LANG_C11'>
    <enum-decl name='vfd_fit' id='bb7eee0c'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_FIT_AUTO' value='0'/>
      <enumerator name='VFD_FIT_CONTAIN' value='1'/>
      <enumerator name='VFD_FIT_COVER' value='2'/>
      <enumerator name='VFD_FIT_STRETCH' value='3'/>
      <enumerator name='VFD_FIT_NONE' value='4'/>
    </enum-decl>
    <typedef-decl name='vfd_fit' type-id='bb7eee0c' id='062f4980'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <function-decl name='vfd_image_load' mangled-name='vfd_image_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_load@@VFD_1'>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='95e97e5e' name='width'/>
      <parameter type-id='95e97e5e' name='height'/>
      <parameter type-id='062f4980' name='fit'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='1f2374b9'/>
    </function-decl>
    <function-decl name='vfd_image_decode' mangled-name='vfd_image_decode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_image_decode@@VFD_1'>
      <parameter type-id='eaa32e2f' name='file'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='95e97e5e' name='width'/>
      <parameter type-id='95e97e5e' name='height'/>
      <parameter type-id='062f4980' name='fit'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='1f2374b9'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/screen/draw.c' language='LANG_C11'>
    <typedef-decl name='vfd_draw_function' type-id='b5ab4df8' id='c93ffd88'/>
    <typedef-decl name='vfd_screen' type-id='5be05830' id='86ab6ea5'/>
    <qualified-type-def type-id='86ab6ea5' const='yes' id='06b949b5'/>
    <pointer-type-def type-id='06b949b5' size-in-bits='64' id='34aee54d'/>
    <pointer-type-def type-id='c93ffd88' size-in-bits='64' id='6359810b'/>
    <pointer-type-def type-id='86ab6ea5' size-in-bits='64' id='37ffa5e6'/>
    <function-decl name='vfd_screen_has_alert' mangled-name='vfd_screen_has_alert' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_has_alert@@VFD_1.1'>
      <parameter type-id='34aee54d' name='screen'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_screen_set_cover' mangled-name='vfd_screen_set_cover' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set_cover@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='6359810b' name='draw'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_screen_draw' mangled-name='vfd_screen_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_draw@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='b3caffa8' name='now'/>
      <parameter type-id='b3caffa8' name='wall'/>
      <return type-id='b3caffa8'/>
    </function-decl>
    <class-decl name='vfd_screen' is-struct='yes' visibility='default' is-declaration-only='yes' id='5be05830'/>
    <function-type size-in-bits='64' id='b5ab4df8'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='f0e42806'/>
      <parameter type-id='739a0c53'/>
      <parameter type-id='b3caffa8'/>
      <return type-id='b3caffa8'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../render/screen/file.c' language='LANG_C11'>
    <enum-decl name='vfd_log_level' id='e1b1e7a8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_LOG_WARNING' value='0'/>
      <enumerator name='VFD_LOG_INFO' value='1'/>
    </enum-decl>
    <typedef-decl name='vfd_log_function' type-id='a4a3f350' id='409ce74a'/>
    <typedef-decl name='vfd_log_level' type-id='e1b1e7a8' id='e524aae4'/>
    <pointer-type-def type-id='409ce74a' size-in-bits='64' id='b270820b'/>
    <function-decl name='vfd_screen_parse' mangled-name='vfd_screen_parse' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_parse@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='37ffa5e6'/>
    </function-decl>
    <function-decl name='vfd_screen_load' mangled-name='vfd_screen_load' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_load@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='80f4b756' name='encoding'/>
      <parameter type-id='b270820b' name='log'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='37ffa5e6'/>
    </function-decl>
    <function-type size-in-bits='64' id='a4a3f350'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='e524aae4'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='../render/screen/reload.c' language='LANG_C11'>
    <function-decl name='vfd_screen_reload' mangled-name='vfd_screen_reload' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_reload@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='37ffa5e6' name='fresh'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/screen/screen.c' language='LANG_C11'>
    <function-decl name='vfd_screen_new' mangled-name='vfd_screen_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_new@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='37ffa5e6'/>
    </function-decl>
    <function-decl name='vfd_screen_free' mangled-name='vfd_screen_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_free@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_screen_set_log' mangled-name='vfd_screen_set_log' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set_log@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='b270820b' name='log'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_screen_add' mangled-name='vfd_screen_add' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_add@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='kind'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='80f4b756' name='parent'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/screen/values.c' language='LANG_C11'>
    <enum-decl name='vfd_event_kind' id='f712d562'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_EVENT_TIMER' value='0'/>
      <enumerator name='VFD_EVENT_EXPIRED' value='1'/>
      <enumerator name='VFD_EVENT_PAGE' value='2'/>
      <enumerator name='VFD_EVENT_ALERT_ENDED' value='3'/>
    </enum-decl>
    <class-decl name='vfd_event' size-in-bits='128' is-struct='yes' visibility='default' id='19cec0fc'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='kind' type-id='4871c21e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <class-decl name='vfd_setting' size-in-bits='128' is-struct='yes' visibility='default' id='47a72780'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='value' type-id='80f4b756' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='vfd_event' type-id='19cec0fc' id='1977aacb'/>
    <typedef-decl name='vfd_event_kind' type-id='f712d562' id='4871c21e'/>
    <typedef-decl name='vfd_setting' type-id='47a72780' id='acce8f07'/>
    <qualified-type-def type-id='1977aacb' const='yes' id='b00b2dbb'/>
    <pointer-type-def type-id='b00b2dbb' size-in-bits='64' id='b298bb43'/>
    <qualified-type-def type-id='acce8f07' const='yes' id='91d3e797'/>
    <pointer-type-def type-id='91d3e797' size-in-bits='64' id='4d95ce87'/>
    <class-decl name='vfd_terminal' is-struct='yes' visibility='default' is-declaration-only='yes' id='c869b824'/>
    <function-decl name='vfd_screen_set_all' mangled-name='vfd_screen_set_all' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set_all@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='4d95ce87' name='settings'/>
      <parameter type-id='b59d7dce' name='count'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_screen_set' mangled-name='vfd_screen_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='80f4b756' name='value'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_screen_set_number' mangled-name='vfd_screen_set_number' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set_number@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='a0eb0f08' name='value'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_screen_get' mangled-name='vfd_screen_get' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_get@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='vfd_screen_take_event' mangled-name='vfd_screen_take_event' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_take_event@@VFD_1.1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <return type-id='b298bb43'/>
    </function-decl>
    <function-decl name='vfd_screen_set_draw' mangled-name='vfd_screen_set_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_set_draw@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='6359810b' name='draw'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_screen_get_terminal' mangled-name='vfd_screen_get_terminal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_get_terminal@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='4b901712'/>
    </function-decl>
    <function-decl name='vfd_screen_invalidate' mangled-name='vfd_screen_invalidate' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_screen_invalidate@@VFD_1'>
      <parameter type-id='37ffa5e6' name='screen'/>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/terminal/draw.c' language='LANG_C11'>
    <typedef-decl name='vfd_terminal' type-id='c869b825' id='5043ba05'/>
    <pointer-type-def type-id='5043ba05' size-in-bits='64' id='4b901712'/>
    <class-decl name='vfd_font' is-struct='yes' visibility='default' is-declaration-only='yes' id='0f844912'/>
    <function-decl name='vfd_canvas_draw_terminal_at' mangled-name='vfd_canvas_draw_terminal_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_terminal_at@@VFD_1.1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='ded5abe9' name='font'/>
      <parameter type-id='b3caffa8' name='now'/>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_canvas_draw_terminal' mangled-name='vfd_canvas_draw_terminal' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_terminal@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='ded5abe9' name='font'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='vfd_terminal' is-struct='yes' visibility='default' is-declaration-only='yes' id='c869b825'/>
  </abi-instr>
  <abi-instr address-size='64' path='../render/terminal/spawn.c' language='LANG_C11'>
    <typedef-decl name='__pid_t' type-id='95e97e5e' id='3629bad8'/>
    <typedef-decl name='pid_t' type-id='3629bad8' id='587f89d2'/>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <qualified-type-def type-id='26a90f95' const='yes' id='57de658a'/>
    <pointer-type-def type-id='57de658a' size-in-bits='64' id='f319fae0'/>
    <qualified-type-def type-id='5043ba05' const='yes' id='6641a755'/>
    <pointer-type-def type-id='6641a755' size-in-bits='64' id='785aaced'/>
    <pointer-type-def type-id='95e97e5e' size-in-bits='64' id='7292109c'/>
    <pointer-type-def type-id='587f89d2' size-in-bits='64' id='6d654359'/>
    <function-decl name='vfd_terminal_spawn' mangled-name='vfd_terminal_spawn' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_spawn@@VFD_1'>
      <parameter type-id='785aaced' name='terminal'/>
      <parameter type-id='f319fae0' name='argv'/>
      <parameter type-id='7292109c' name='pty'/>
      <parameter type-id='6d654359' name='child'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/terminal/terminal.c' language='LANG_C11'>
    <enum-decl name='vfd_view' id='b979e858'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_VIEW_AUTO' value='0'/>
      <enumerator name='VFD_VIEW_TOP' value='1'/>
      <enumerator name='VFD_VIEW_CURSOR' value='2'/>
    </enum-decl>
    <typedef-decl name='vfd_view' type-id='b979e858' id='4bc0a1ac'/>
    <function-decl name='vfd_terminal_new' mangled-name='vfd_terminal_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_new@@VFD_1'>
      <parameter type-id='95e97e5e' name='columns'/>
      <parameter type-id='95e97e5e' name='rows'/>
      <parameter type-id='f0981eec' name='flags'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='4b901712'/>
    </function-decl>
    <function-decl name='vfd_terminal_free' mangled-name='vfd_terminal_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_free@@VFD_1'>
      <parameter type-id='4b901712' name='terminal'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_terminal_write' mangled-name='vfd_terminal_write' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_write@@VFD_1'>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='eaa32e2f' name='bytes'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_terminal_take_reply' mangled-name='vfd_terminal_take_reply' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_take_reply@@VFD_1'>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='eaa32e2f' name='buffer'/>
      <parameter type-id='b59d7dce' name='size'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='vfd_terminal_wants_application_keys' mangled-name='vfd_terminal_wants_application_keys' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_wants_application_keys@@VFD_1'>
      <parameter type-id='785aaced' name='terminal'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_terminal_set_view' mangled-name='vfd_terminal_set_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_set_view@@VFD_1.1'>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='4bc0a1ac' name='view'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_terminal_pan' mangled-name='vfd_terminal_pan' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_terminal_pan@@VFD_1.1'>
      <parameter type-id='4b901712' name='terminal'/>
      <parameter type-id='95e97e5e' name='columns'/>
      <parameter type-id='95e97e5e' name='rows'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/text/grid.c' language='LANG_C11'>
    <function-decl name='vfd_canvas_get_terminal_size' mangled-name='vfd_canvas_get_terminal_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_get_terminal_size@@VFD_1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='ded5abe9' name='font'/>
      <return type-id='739a0c53'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../render/text/text.c' language='LANG_C11'>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <function-decl name='vfd_canvas_draw_text' mangled-name='vfd_canvas_draw_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_draw_text@@VFD_1'>
      <parameter type-id='f0e42806' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='ded5abe9' name='font'/>
      <parameter type-id='f0981eec' name='style'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_canvas_measure_text' mangled-name='vfd_canvas_measure_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_measure_text@@VFD_1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='ded5abe9' name='font'/>
      <parameter type-id='f0981eec' name='style'/>
      <return type-id='739a0c53'/>
    </function-decl>
    <function-decl name='vfd_canvas_cuts_number' mangled-name='vfd_canvas_cuts_number' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_canvas_cuts_number@@VFD_1.1'>
      <parameter type-id='10f411a5' name='canvas'/>
      <parameter type-id='739a0c53' name='box'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='ded5abe9' name='font'/>
      <parameter type-id='f0981eec' name='style'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/devices.c' language='LANG_C11'>
    <enum-decl name='vfd_device_kind' id='0c48f4d6'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_DEVICE_REAL' value='0'/>
      <enumerator name='VFD_DEVICE_PREVIEW' value='1'/>
      <enumerator name='VFD_DEVICE_FILE' value='2'/>
    </enum-decl>
    <typedef-decl name='vfd_device_kind' type-id='0c48f4d6' id='023eb762'/>
    <function-decl name='vfd_device_get_kind' mangled-name='vfd_device_get_kind' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_device_get_kind@@VFD_1.1'>
      <parameter type-id='80f4b756' name='device'/>
      <return type-id='023eb762'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/display.c' language='LANG_C11'>
    <class-decl name='vfd_display_info' size-in-bits='448' is-struct='yes' visibility='default' id='1dddb25b'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='model' type-id='357a0e34' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='device' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='kind' type-id='023eb762' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='is_connected' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='frames' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='256'>
        <var-decl name='dropped' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='320'>
        <var-decl name='bytes' type-id='9c313c2d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='384'>
        <var-decl name='has_lost_frame_signal' type-id='c894953d' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='392'>
        <var-decl name='writes_to_stdout' type-id='c894953d' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <typedef-decl name='vfd_display' type-id='f317306a' id='d3312949'/>
    <typedef-decl name='vfd_display_info' type-id='1dddb25b' id='90758f9a'/>
    <qualified-type-def type-id='d3312949' const='yes' id='3836da99'/>
    <pointer-type-def type-id='3836da99' size-in-bits='64' id='315a47c9'/>
    <qualified-type-def type-id='90758f9a' const='yes' id='2e8adcaa'/>
    <pointer-type-def type-id='2e8adcaa' size-in-bits='64' id='c4991d80'/>
    <pointer-type-def type-id='d3312949' size-in-bits='64' id='6d875228'/>
    <function-decl name='vfd_display_open' mangled-name='vfd_display_open' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_open@@VFD_1'>
      <parameter type-id='80f4b756' name='model'/>
      <parameter type-id='80f4b756' name='device'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='6d875228'/>
    </function-decl>
    <function-decl name='vfd_display_close' mangled-name='vfd_display_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_close@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_display_get_info' mangled-name='vfd_display_get_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_get_info@@VFD_1'>
      <parameter type-id='315a47c9' name='display'/>
      <return type-id='c4991d80'/>
    </function-decl>
    <function-decl name='vfd_display_get_canvas' mangled-name='vfd_display_get_canvas' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_get_canvas@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <return type-id='f0e42806'/>
    </function-decl>
    <function-decl name='vfd_display_set_log' mangled-name='vfd_display_set_log' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_log@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b270820b' name='log'/>
      <parameter type-id='eaa32e2f' name='context'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='vfd_display' is-struct='yes' visibility='default' is-declaration-only='yes' id='f317306a'/>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/native.c' language='LANG_C11'>
    <function-decl name='vfd_display_light_all' mangled-name='vfd_display_light_all' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_light_all@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_scroll_up' mangled-name='vfd_display_scroll_up' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_scroll_up@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='rows'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_shift' mangled-name='vfd_display_shift' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_shift@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='columns'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_write_rom_text' mangled-name='vfd_display_write_rom_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_write_rom_text@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='x'/>
      <parameter type-id='95e97e5e' name='y'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='95e97e5e' name='width_scale'/>
      <parameter type-id='95e97e5e' name='height_scale'/>
      <parameter type-id='95e97e5e' name='gray'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_show_calendar' mangled-name='vfd_display_show_calendar' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_show_calendar@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='row'/>
      <parameter type-id='b3caffa8' name='wall'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_scroll_message' mangled-name='vfd_display_scroll_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_scroll_message@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b96825af' name='mode'/>
      <parameter type-id='b96825af' name='timer'/>
      <parameter type-id='80f4b756' name='text'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_read_id' mangled-name='vfd_display_read_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_read_id@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='26a90f95' name='id'/>
      <parameter type-id='b59d7dce' name='size'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_verify' mangled-name='vfd_display_verify' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_verify@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/replay.c' language='LANG_C11'>
    <typedef-decl name='vfd_replay' type-id='b48cdc43' id='c509d15e'/>
    <pointer-type-def type-id='c894953d' size-in-bits='64' id='d8e6b335'/>
    <qualified-type-def type-id='c509d15e' const='yes' id='bf0aedce'/>
    <pointer-type-def type-id='bf0aedce' size-in-bits='64' id='a2347dec'/>
    <pointer-type-def type-id='c509d15e' size-in-bits='64' id='37c502f3'/>
    <class-decl name='vfd_replay' is-struct='yes' visibility='default' is-declaration-only='yes' id='b48cdc43'/>
    <function-decl name='vfd_replay_open' mangled-name='vfd_replay_open' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_replay_open@@VFD_1'>
      <parameter type-id='80f4b756' name='path'/>
      <parameter type-id='80f4b756' name='model'/>
      <parameter type-id='80f4b756' name='device'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='37c502f3'/>
    </function-decl>
    <function-decl name='vfd_replay_close' mangled-name='vfd_replay_close' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_replay_close@@VFD_1'>
      <parameter type-id='37c502f3' name='replay'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_replay_get_info' mangled-name='vfd_replay_get_info' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_replay_get_info@@VFD_1'>
      <parameter type-id='a2347dec' name='replay'/>
      <return type-id='c4991d80'/>
    </function-decl>
    <function-decl name='vfd_replay_step' mangled-name='vfd_replay_step' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_replay_step@@VFD_1'>
      <parameter type-id='37c502f3' name='replay'/>
      <parameter type-id='d8e6b335' name='is_at_end'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_replay_flush' mangled-name='vfd_replay_flush' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_replay_flush@@VFD_1'>
      <parameter type-id='37c502f3' name='replay'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/schedule.c' language='LANG_C11'>
    <function-decl name='vfd_display_tick' mangled-name='vfd_display_tick' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_tick@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='now'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_update' mangled-name='vfd_display_update' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_update@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='now'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_get_deadline' mangled-name='vfd_display_get_deadline' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_get_deadline@@VFD_1'>
      <parameter type-id='315a47c9' name='display'/>
      <return type-id='b3caffa8'/>
    </function-decl>
    <function-decl name='vfd_display_get_fd' mangled-name='vfd_display_get_fd' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_get_fd@@VFD_1'>
      <parameter type-id='315a47c9' name='display'/>
      <return type-id='95e97e5e'/>
    </function-decl>
    <function-decl name='vfd_display_is_busy' mangled-name='vfd_display_is_busy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_is_busy@@VFD_1'>
      <parameter type-id='315a47c9' name='display'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_wait' mangled-name='vfd_display_wait' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_wait@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='until'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_flush' mangled-name='vfd_display_flush' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_flush@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_show' mangled-name='vfd_display_show' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_show@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/display/settings.c' language='LANG_C11'>
    <enum-decl name='vfd_blend' id='e1f7c5b8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_BLEND_CANVAS' value='0'/>
      <enumerator name='VFD_BLEND_OVERLAY' value='1'/>
      <enumerator name='VFD_BLEND_OR' value='2'/>
      <enumerator name='VFD_BLEND_XOR' value='3'/>
      <enumerator name='VFD_BLEND_AND' value='4'/>
    </enum-decl>
    <enum-decl name='vfd_mark' id='a54e4500'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_MARK_OFF' value='0'/>
      <enumerator name='VFD_MARK_ON' value='1'/>
      <enumerator name='VFD_MARK_BLINKING' value='2'/>
    </enum-decl>
    <typedef-decl name='vfd_blend' type-id='e1f7c5b8' id='ed7c5eec'/>
    <typedef-decl name='vfd_mark' type-id='a54e4500' id='ff860a04'/>
    <function-decl name='vfd_display_set_brightness' mangled-name='vfd_display_set_brightness' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_brightness@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='a0eb0f08' name='percent'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_set_power' mangled-name='vfd_display_set_power' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_power@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='c894953d' name='is_on'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_display_set_levels' mangled-name='vfd_display_set_levels' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_levels@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='levels'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_set_dim_level' mangled-name='vfd_display_set_dim_level' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_dim_level@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='a0eb0f08' name='percent'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_set_mark' mangled-name='vfd_display_set_mark' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_mark@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='95e97e5e' name='column'/>
      <parameter type-id='ff860a04' name='mark'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_use_overlay' mangled-name='vfd_display_use_overlay' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_use_overlay@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='ed7c5eec' name='blend'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='f0e42806'/>
    </function-decl>
    <function-decl name='vfd_display_set_repair' mangled-name='vfd_display_set_repair' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_repair@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='period'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_display_set_saver' mangled-name='vfd_display_set_saver' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_saver@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='dim_after'/>
      <parameter type-id='b3caffa8' name='off_after'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_display_set_drift' mangled-name='vfd_display_set_drift' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_set_drift@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <parameter type-id='b3caffa8' name='period'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='vfd_display_resync' mangled-name='vfd_display_resync' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_resync@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='vfd_display_reset' mangled-name='vfd_display_reset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_display_reset@@VFD_1'>
      <parameter type-id='6d875228' name='display'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='../sinks/models/table.c' language='LANG_C11'>
    <enum-decl name='vfd_symptom' id='bfd20dc8'>
      <underlying-type type-id='9cac1fee'/>
      <enumerator name='VFD_SYMPTOM_DARK' value='0'/>
      <enumerator name='VFD_SYMPTOM_MISPLACED' value='1'/>
      <enumerator name='VFD_SYMPTOM_GRAYS' value='2'/>
      <enumerator name='VFD_SYMPTOM_MIXED_DIM' value='3'/>
      <enumerator name='VFD_SYMPTOM_BRIGHTNESS' value='4'/>
      <enumerator name='VFD_SYMPTOM_PANNING' value='5'/>
    </enum-decl>
    <class-decl name='vfd_model' size-in-bits='256' is-struct='yes' visibility='default' id='2a147bb1'>
      <data-member access='public' layout-offset-in-bits='0'>
        <var-decl name='name' type-id='80f4b756' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='64'>
        <var-decl name='canvas' type-id='a4267ac4' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='128'>
        <var-decl name='brightness_steps' type-id='95e97e5e' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='160'>
        <var-decl name='buses' type-id='f0981eec' visibility='default'/>
      </data-member>
      <data-member access='public' layout-offset-in-bits='192'>
        <var-decl name='features' type-id='f0981eec' visibility='default'/>
      </data-member>
    </class-decl>
    <typedef-decl name='__uint32_t' type-id='f0981eec' id='62f1140c'/>
    <typedef-decl name='uint32_t' type-id='62f1140c' id='8f92235e'/>
    <typedef-decl name='vfd_model' type-id='2a147bb1' id='c750fae6'/>
    <typedef-decl name='vfd_symptom' type-id='bfd20dc8' id='8866e13c'/>
    <qualified-type-def type-id='c750fae6' const='yes' id='385c6956'/>
    <pointer-type-def type-id='385c6956' size-in-bits='64' id='357a0e34'/>
    <function-decl name='vfd_model_at' mangled-name='vfd_model_at' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_model_at@@VFD_1'>
      <parameter type-id='b59d7dce' name='index'/>
      <return type-id='357a0e34'/>
    </function-decl>
    <function-decl name='vfd_model_find' mangled-name='vfd_model_find' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_model_find@@VFD_1'>
      <parameter type-id='80f4b756' name='name'/>
      <parameter type-id='b25ee4d0' name='error'/>
      <return type-id='357a0e34'/>
    </function-decl>
    <function-decl name='vfd_model_get_rom_character' mangled-name='vfd_model_get_rom_character' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_model_get_rom_character@@VFD_1'>
      <parameter type-id='357a0e34' name='model'/>
      <parameter type-id='b96825af' name='code'/>
      <return type-id='8f92235e'/>
    </function-decl>
    <function-decl name='vfd_model_get_remedy' mangled-name='vfd_model_get_remedy' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='vfd_model_get_remedy@@VFD_1.1'>
      <parameter type-id='357a0e34' name='model'/>
      <parameter type-id='8866e13c' name='symptom'/>
      <return type-id='80f4b756'/>
    </function-decl>
  </abi-instr>
</abi-corpus>
