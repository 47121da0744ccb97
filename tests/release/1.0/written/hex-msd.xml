<?xml version="1.0" encoding="UTF-8"?>
<fsmxml xmlns="http://vaucanson.lrde.epita.fr" version="1.0">
  <automaton name="hex" readingDir="left">
    <valueType>
      <semiring type="numerical" set="B" operations="classical"/>
      <monoid type="free" genKind="simple" genDescrip="enum" genSort="integers">
        <monGen value="0"/>
        <monGen value="1"/>
        <monGen value="2"/>
        <monGen value="3"/>
        <monGen value="4"/>
        <monGen value="5"/>
        <monGen value="6"/>
        <monGen value="7"/>
        <monGen value="8"/>
        <monGen value="9"/>
        <monGen value="10"/>
        <monGen value="11"/>
        <monGen value="12"/>
        <monGen value="13"/>
        <monGen value="14"/>
        <monGen value="15"/>
      </monoid>
    </valueType>
    <automatonStruct>
      <states>
        <state id="s0"/>
        <state id="s1"/>
        <state id="s2"/>
        <state id="s3"/>
        <state id="s4"/>
        <state id="s5"/>
        <state id="s6"/>
        <state id="s7"/>
        <state id="s8"/>
        <state id="s9"/>
      </states>
      <transitions>
        <transition source="s0" target="s0"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s0" target="s1"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s0" target="s2"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s0" target="s3"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s0" target="s4"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s0" target="s5"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s0" target="s3"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s0" target="s6"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s0" target="s5"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s0" target="s3"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s0" target="s4"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s0" target="s5"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s0" target="s3"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s0" target="s6"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s0" target="s5"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s0" target="s7"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s1" target="s8"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s1" target="s5"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s1" target="s6"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s1" target="s5"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s1" target="s4"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s1" target="s5"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s1" target="s6"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s1" target="s5"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s1" target="s4"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s1" target="s5"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s1" target="s3"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s1" target="s6"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s2" target="s3"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s2" target="s4"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s2" target="s3"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s2" target="s6"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s2" target="s3"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s2" target="s4"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s2" target="s3"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s2" target="s6"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s2" target="s3"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s2" target="s4"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s2" target="s5"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s3" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s3" target="s5"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s3" target="s4"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s3" target="s5"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s3" target="s6"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s3" target="s5"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s3" target="s4"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s3" target="s5"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s3" target="s6"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s3" target="s5"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s3" target="s3"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s4" target="s4"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s4" target="s5"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s4" target="s3"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s4" target="s6"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s4" target="s5"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s4" target="s3"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s4" target="s4"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s4" target="s5"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s4" target="s3"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s4" target="s6"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s4" target="s5"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s4" target="s3"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s4" target="s4"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s4" target="s5"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s4" target="s3"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s4" target="s6"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s5" target="s3"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s5" target="s4"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s5" target="s3"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s5" target="s6"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s5" target="s3"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s5" target="s4"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s5" target="s3"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s5" target="s6"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s5" target="s3"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s5" target="s4"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s5" target="s5"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s6" target="s4"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s6" target="s5"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s6" target="s6"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s6" target="s5"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s6" target="s4"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s6" target="s5"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s6" target="s6"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s6" target="s5"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s6" target="s4"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s6" target="s5"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s6" target="s3"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s6" target="s6"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s7" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s7" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s7" target="s5"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s7" target="s3"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s7" target="s4"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s7" target="s5"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s7" target="s3"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s7" target="s6"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s7" target="s5"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s7" target="s3"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s7" target="s6"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s7" target="s2"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s7" target="s9"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s7" target="s6"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s7" target="s2"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s7" target="s9"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s8" target="s6"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s8" target="s2"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s8" target="s9"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s8" target="s6"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s8" target="s2"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s8" target="s3"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s8" target="s4"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s8" target="s5"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s8" target="s3"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s8" target="s6"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s8" target="s5"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s8" target="s3"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s8" target="s4"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s8" target="s5"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s8" target="s3"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s8" target="s6"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="0"/></monElmt></label></transition>
        <transition source="s9" target="s6"><label><monElmt><monGen value="1"/></monElmt></label></transition>
        <transition source="s9" target="s5"><label><monElmt><monGen value="2"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="3"/></monElmt></label></transition>
        <transition source="s9" target="s4"><label><monElmt><monGen value="4"/></monElmt></label></transition>
        <transition source="s9" target="s5"><label><monElmt><monGen value="5"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="6"/></monElmt></label></transition>
        <transition source="s9" target="s6"><label><monElmt><monGen value="7"/></monElmt></label></transition>
        <transition source="s9" target="s5"><label><monElmt><monGen value="8"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="9"/></monElmt></label></transition>
        <transition source="s9" target="s4"><label><monElmt><monGen value="10"/></monElmt></label></transition>
        <transition source="s9" target="s5"><label><monElmt><monGen value="11"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="12"/></monElmt></label></transition>
        <transition source="s9" target="s6"><label><monElmt><monGen value="13"/></monElmt></label></transition>
        <transition source="s9" target="s5"><label><monElmt><monGen value="14"/></monElmt></label></transition>
        <transition source="s9" target="s3"><label><monElmt><monGen value="15"/></monElmt></label></transition>
        <initial state="s0"/>
        <final state="s1"/>
        <final state="s2"/>
        <final state="s6"/>
        <final state="s9"/>
      </transitions>
    </automatonStruct>
  </automaton>
</fsmxml>
